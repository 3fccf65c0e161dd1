package io.github.keycloakentitlements.mapper.internal.fabric;

import io.github.keycloakentitlements.mapper.internal.groups.DirectoryGroups;
import io.github.keycloakentitlements.mapper.internal.token.GrantMapper;
import org.keycloak.models.KeycloakSessionFactory;

public final class FabricMapper extends GrantMapper<FabricSettings> {
    public FabricMapper() {
        super(new FabricIssuer());
    }

    @Override
    public void postInit(KeycloakSessionFactory server) {
        server.register(CreatedProjects::onEvent);
        DirectoryGroups.watch(server);
    }

    @Override
    public String getId() {
        return "fabric-mapper";
    }

    @Override
    public String getDisplayType() {
        return "FABRIC roles";
    }

    @Override
    public String getHelpText() {
        return "Issues fabric_role and fabric_project from the person's groups under /fabric, and their eppn, affiliation, idp_name and cert_subject_dn.";
    }
}
