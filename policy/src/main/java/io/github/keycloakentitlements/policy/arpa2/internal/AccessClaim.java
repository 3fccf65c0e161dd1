package io.github.keycloakentitlements.policy.arpa2.internal;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.arpa2.Domain;
import io.github.keycloakentitlements.policy.arpa2.Identity;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.Members;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The shape of the claim {@code arpa2_access}.
 *
 * @param rules for each name, what should be an array of rules
 */
public record AccessClaim(Identity identity, Domain domain, Map<String, Object> rules) {
    public static final String NAME = "arpa2_access";

    public static AccessClaim read(Claims claims) {
        Members claim = new Members("", claims.asMap()).object(NAME);
        Map<String, Object> rules = claim.limiting("rules", InputLimit.GRANTS)
                .objectOrEmpty("rules")
                .values();
        List<String> all = new ArrayList<>();
        rules.values().forEach(ofName -> all.addAll(Json.strings(ofName)));
        Rules.requireWithinLimits(all, NAME + ".rules");
        return new AccessClaim(Identity.parse(claim.string("identity")), new Domain(claim.string("domain")), rules);
    }

    public List<String> rulesOf(String name) {
        Members members = new Members(NAME + ".rules", rules);
        return members.optionalStrings(name).orElseThrow(() -> members.invalid(name, "must be an array of strings"));
    }

    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("identity", identity.toString());
        json.put("domain", domain.name());
        json.put("rules", rules);
        return json;
    }
}
