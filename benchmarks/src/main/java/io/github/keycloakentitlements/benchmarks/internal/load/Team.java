package io.github.keycloakentitlements.benchmarks.internal.load;

import io.github.keycloakentitlements.policy.internal.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One group that people are in, with the grants that it holds. */
record Team(Kind kind, int number) {
    static final String NAMESPACE = "urn:example:ri.org";
    static final String AUTHORITY = "login.ri.example";

    /** Holds the whole value, for the stock mapper to copy. */
    static final String STOCK_ATTRIBUTE = "entitlement";

    /** A project's members hold a FABRIC role. All others hold a capability, and most a grant in a second language. */
    enum Kind {
        PLAIN,
        FILES,
        DOCUMENTS,
        HUB,
        PROJECT
    }

    String name() {
        return kind.name().toLowerCase(Locale.ROOT) + "-" + number;
    }

    String parent() {
        return "vo-" + number / 100;
    }

    String path() {
        return kind == Kind.PROJECT ? "/fabric/projects/" + name() + "/members" : "/" + parent() + "/" + name();
    }

    String resource() {
        return NAMESPACE + ":res:vm:" + name();
    }

    String entitlement() {
        return resource() + ":act:read,write#" + AUTHORITY;
    }

    Map<String, List<String>> attributes() {
        Map<String, List<String>> attributes = new HashMap<>();
        attributes.put("entitlements.capability", List.of("vm:" + name() + ":act:read,write"));
        switch (kind) {
            case PLAIN -> attributes.put(STOCK_ATTRIBUTE, List.of(entitlement()));
            case FILES -> attributes.put("entitlements.cas", List.of("read,lookup /store/" + name() + "/*"));
            case DOCUMENTS -> attributes.put("entitlements.arpa2", List.of("%RW //products/" + name() + "/"));
            case HUB ->
                attributes.put(
                        "entitlements.hub",
                        List.of(Json.print(Map.of("path", "collections/" + name() + "/*", "allow", "R"))));
            case PROJECT -> attributes.clear();
        }
        return attributes;
    }
}
