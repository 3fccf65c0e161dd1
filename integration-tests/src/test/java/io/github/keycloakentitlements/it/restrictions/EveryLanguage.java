package io.github.keycloakentitlements.it.restrictions;

import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Tokens;
import io.github.keycloakentitlements.policy.Claims;
import java.util.List;
import java.util.Map;

/** A client with all our mappers, and grants that show by one word in each claim. */
public record EveryLanguage(TestClient client) {
    public static final Mapper HUB = Mapper.of("hub-capability-mapper").with("owner", "did:example:owner");
    public static final Mapper ARPA2 = Mapper.of("arpa2-access-mapper").with("domain", "example.org");

    /** Those that carry what {@link #grant} gives. */
    public static final List<String> CLAIMS =
            List.of("eduperson_entitlement", "cas_policy", "scope", "arpa2_access", "hub_capabilities");

    public EveryLanguage(TestRealm realm) {
        this(realm.client(
                Mapper.aarc(),
                Mapper.fabric(),
                Mapper.of("cas-policy-mapper"),
                Mapper.of("wlcg-scope-mapper"),
                ARPA2,
                HUB));
        realm.declareUserAttribute("did", "admin");
    }

    public void grant(String group, String word) {
        TestRealm realm = client.realm();
        realm.set(group, "entitlements.capability", word);
        realm.set(group, "entitlements.cas", "read /" + word + "/*");
        realm.set(group, "entitlements.arpa2", "%R //" + word + "/");
        realm.set(group, "entitlements.hub", "{\"path\": \"collections/" + word + "\", \"allow\": \"R\"}");
    }

    /** Gives a local user the DID {@code did:example:NAME}, and returns their id. */
    public String user(String name, String... groups) {
        String id = client.realm().user(name, groups);
        client.realm().updateUser(name, Map.of("attributes", Map.of("did", List.of("did:example:" + name))));
        return id;
    }

    /** What the hub's owner is told. */
    public String listing(String owner) {
        String address = client.realm().issuer() + "/.identity/did:example:owner/capabilities";
        return Http.json("GET", address, client.signIn(owner).accessToken(), null)
                .ok()
                .body();
    }

    public static List<String> claimsWith(String word, Tokens tokens) {
        Claims access = tokens.access();
        return CLAIMS.stream()
                .filter(claim -> access.value(claim).toString().contains(word))
                .toList();
    }
}
