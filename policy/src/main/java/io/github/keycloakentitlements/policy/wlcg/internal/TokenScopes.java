package io.github.keycloakentitlements.policy.wlcg.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.GrantCount;
import io.github.keycloakentitlements.policy.wlcg.StorageScope;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/**
 * The storage scopes of one token.
 *
 * @param ignored those that do not count, each with the reason
 * @param veto why the whole token is invalid; then none counts
 */
public record TokenScopes(List<StorageScope> counted, List<String> ignored, Optional<String> veto) {
    public static final String VERSION_CLAIM = "wlcg.ver";

    private static final Pattern KNOWN_VERSIONS = Pattern.compile("1\\.[0-9]+");

    /**
     * Scopes count only beside {@code wlcg.ver}. Without it, one may be a name that a client asked for and that nobody
     * checked against the person's grants.
     */
    public static TokenScopes read(Claims claims, boolean versionIsOptional) {
        boolean wlcg = claims.value(VERSION_CLAIM)
                .map(version -> version instanceof String text
                        && KNOWN_VERSIONS.matcher(text).matches())
                .orElse(versionIsOptional);
        List<StorageScope> counted = new ArrayList<>();
        List<String> ignored = new ArrayList<>();
        try {
            for (String word : storageWords(claims)) {
                if (StorageScope.Kind.of(word).isEmpty()) {
                    if (wlcg && !word.contains(":/")) {
                        throw new InvalidInputException("the scope " + quote(word) + " has no absolute path");
                    }
                    ignored.add(quote(word) + " is not a storage scope that this service knows");
                    continue;
                }
                StorageScope scope = StorageScope.parse(word);
                if (wlcg) {
                    counted.add(scope);
                } else {
                    ignored.add(quote(word) + " counts only in a token whose " + VERSION_CLAIM + " is \"1.x\"");
                }
            }
        } catch (InvalidInputException e) {
            return new TokenScopes(List.of(), List.of(), Optional.of("the token is invalid: " + e.getMessage()));
        }
        return new TokenScopes(List.copyOf(counted), List.copyOf(ignored), Optional.empty());
    }

    private static List<String> storageWords(Claims claims) {
        List<String> found = new ArrayList<>();
        GrantCount count = new GrantCount("the claim scope", '/');
        for (String scope : claims.strings("scope")) {
            StringTokenizer words = new StringTokenizer(scope.contains(StorageScope.PREFIX) ? scope : "", " ");
            while (words.hasMoreTokens()) {
                String word = words.nextToken();
                if (word.startsWith(StorageScope.PREFIX)) {
                    count.add(word);
                    found.add(word);
                }
            }
        }
        return found;
    }
}
