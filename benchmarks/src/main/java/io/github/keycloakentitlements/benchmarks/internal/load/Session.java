package io.github.keycloakentitlements.benchmarks.internal.load;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.internal.Json;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One person, signed in to one client: a contender in the races of refreshes. */
record Session(Realm realm, Member member, Client client, Post refresh) {
    static Session open(Realm realm, Member member, Client client) {
        String name = member.username();
        Claims tokens = realm.post(
                        client,
                        "token",
                        Map.of("grant_type", "password", "username", name, "password", name, "scope", "openid"))
                .json();
        Map<String, String> grant = Map.of(
                "grant_type",
                "refresh_token",
                "refresh_token",
                tokens.string("refresh_token").orElseThrow());
        return new Session(realm, member, client, realm.post(client, "token", grant));
    }

    double millisecondsOfRefresh() {
        long start = System.nanoTime();
        refresh.send();
        return (System.nanoTime() - start) / 1e6;
    }

    /** Refreshes, and throws unless both tokens hold what they should. Returns the access token. */
    String checkedToken() {
        Claims response = refresh.json();
        String access = response.string("access_token").orElseThrow();
        for (String token : List.of(access, response.string("id_token").orElseThrow())) {
            Map<String, Object> claims = Json.parseObject(Base64.getUrlDecoder().decode(token.split("\\.", -1)[1]));
            new ExpectedClaims(member, client).check(withLeftOut(claims, access), token.equals(access));
        }
        return access;
    }

    private Claims withLeftOut(Map<String, Object> claims, String accessToken) {
        Map<String, Object> whole = new HashMap<>(claims);
        if (client.hasBudget() && claims.get("_claim_names") instanceof Map<?, ?> leftOut) {
            Claims fetched = realm.introspection(client, accessToken).json();
            leftOut.keySet()
                    .forEach(name -> whole.put(
                            name.toString(), fetched.value(name.toString()).orElseThrow()));
        }
        return Claims.of(whole);
    }
}
