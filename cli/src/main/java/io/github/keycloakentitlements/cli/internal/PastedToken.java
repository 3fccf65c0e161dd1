package io.github.keycloakentitlements.cli.internal;

import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.Members;

/** Finds the token in a token endpoint's answer. The verifier itself passes over quotes, line breaks and "Bearer". */
final class PastedToken {
    private PastedToken() {}

    static String clean(String pasted) {
        return pasted.strip().startsWith("{")
                ? new Members("", Json.parseObject(pasted)).string("access_token")
                : pasted;
    }
}
