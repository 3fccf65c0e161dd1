package io.github.keycloakentitlements.policy.cas.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.regex.Pattern;

/** The host of an {@code ftp://} name. Hosts compare whole, so {@code a} and {@code a:21} differ. */
public final class Hosts {
    private static final Pattern SYNTAX = Pattern.compile("(?:[a-z0-9._-]++|\\[[0-9a-f:.]++])(?::[0-9]{1,5})?");

    private Hosts() {}

    /** The host in lower case. */
    public static String parse(String text) {
        InputLimit.HOST.requireLength(text, "the host");
        String host = Text.asciiLowerCase(text);
        if (!SYNTAX.matcher(host).matches()) {
            throw new InvalidInputException(
                    quote(text) + " is not a host, as files.example.org or files.example.org:2811");
        }
        return host;
    }
}
