package io.github.keycloakentitlements.mapper.internal.wlcg;

import io.github.keycloakentitlements.mapper.internal.token.GrantMapper;

public final class WlcgMapper extends GrantMapper<WlcgSettings> {
    static final String ID = "wlcg-scope-mapper";

    public WlcgMapper() {
        super(new WlcgIssuer());
    }

    @Override
    public String getId() {
        return ID;
    }

    @Override
    public String getDisplayType() {
        return "WLCG storage scopes";
    }

    @Override
    public String getHelpText() {
        return "Issues the file rights in the entitlements.cas attribute of the person's groups as storage.* scopes, with wlcg.ver and wlcg.groups. It removes every other storage.* scope.";
    }
}
