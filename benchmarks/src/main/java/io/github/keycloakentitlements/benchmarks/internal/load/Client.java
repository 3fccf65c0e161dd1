package io.github.keycloakentitlements.benchmarks.internal.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The clients whose tokens are compared. They differ in their mappers and their token budget, and nothing else. */
enum Client {
    NO_MAPPER,
    STOCK,
    AARC,
    AARC_UNBOUNDED,
    ALL,
    ALL_UNBOUNDED;

    static final String SECRET = "benchmark";
    static final String CLAIM = "eduperson_entitlement";

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean hasAllMappers() {
        return this == ALL || this == ALL_UNBOUNDED;
    }

    /** Whether claims that pass the default budget are left out of its tokens. */
    boolean hasBudget() {
        return this == AARC || this == ALL;
    }

    Map<String, Object> representation() {
        List<Object> mappers = new ArrayList<>();
        mappers.add(mapper("oidc-audience-mapper", Map.of("included.custom.audience", id())));
        if (this == STOCK) {
            mappers.add(mapper(
                    "oidc-usermodel-attribute-mapper",
                    Map.of(
                            "user.attribute",
                            Team.STOCK_ATTRIBUTE,
                            "claim.name",
                            CLAIM,
                            "multivalued",
                            "true",
                            "aggregate.attrs",
                            "true")));
        } else if (this != NO_MAPPER) {
            mappers.add(mapper(
                    "aarc-entitlement-mapper", Map.of("namespace", Team.NAMESPACE, "authority", Team.AUTHORITY)));
        }
        if (hasAllMappers()) {
            mappers.add(mapper("fabric-mapper", Map.of()));
            mappers.add(mapper("cas-policy-mapper", Map.of()));
            mappers.add(mapper("wlcg-scope-mapper", Map.of()));
            mappers.add(mapper("arpa2-access-mapper", Map.of("domain", "example.org")));
            mappers.add(mapper("hub-capability-mapper", Map.of("owner", "did:example:owner")));
        }
        return Map.of(
                "clientId",
                id(),
                "secret",
                SECRET,
                "directAccessGrantsEnabled",
                true,
                "attributes",
                hasBudget() ? Map.of() : Map.of("entitlements.token.budget", "1000000"),
                "protocolMappers",
                mappers);
    }

    private static Map<String, Object> mapper(String provider, Map<String, String> settings) {
        Map<String, String> config = new HashMap<>(settings);
        Stream.of("access", "id", "userinfo", "introspection")
                .forEach(place -> config.put(place + ".token.claim", "true"));
        return Map.of("name", provider, "protocol", "openid-connect", "protocolMapper", provider, "config", config);
    }
}
