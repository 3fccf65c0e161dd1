package io.github.keycloakentitlements.policy.aarc;

import static io.github.keycloakentitlements.policy.internal.Text.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Text;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** One name in a URN: a namespace element, resource, action, group or role. */
final class Names {
    private static final Set<String> KEYWORDS = Set.of("act", "res", "group");
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private Names() {}

    /** A name is any text that is not empty and can be written as UTF-8. */
    static String require(String name, String what) {
        if (name.isEmpty()) {
            throw new InvalidInputException("an empty " + what);
        }
        if (!Text.isWellFormed(name)) {
            throw new InvalidInputException("the " + what + " " + quote(name) + " is not valid Unicode");
        }
        return name;
    }

    static List<String> requirePath(List<String> names, String what) {
        if (names.isEmpty()) {
            throw new InvalidInputException("no " + what);
        }
        return requireEach(names, what);
    }

    static List<String> requireEach(List<String> names, String what) {
        List<String> copy = List.copyOf(names);
        for (int i = 0; i < copy.size(); i++) {
            require(copy.get(i), what);
        }
        return copy;
    }

    static String encode(List<String> names, String separator) {
        return names.stream().map(Names::encode).collect(Collectors.joining(separator));
    }

    /** A keyword's first letter is escaped too, since some readers split at the last keyword that they see. */
    static String encode(String name) {
        boolean keyword = KEYWORDS.contains(name);
        StringBuilder encoded = new StringBuilder(name.length());
        for (byte octet : name.getBytes(UTF_8)) {
            if (isUnreserved(octet) && !(keyword && encoded.isEmpty())) {
                encoded.append((char) octet);
            } else {
                encoded.append('%').append(HEX.toHexDigits(octet));
            }
        }
        return encoded.toString();
    }

    /** Splits a part of the text, and decodes afterwards, so an escaped separator is never a separator. */
    static List<String> decode(String text, int start, int end, char separator) {
        String[] names = new String[count(text, start, end, separator)];
        int from = start;
        for (int i = 0; i < names.length; i++) {
            int to = i == names.length - 1 ? end : text.indexOf(separator, from);
            names[i] = decode(text.substring(from, to));
            from = to + 1;
        }
        return List.of(names);
    }

    private static int count(String text, int start, int end, char separator) {
        int count = 1;
        for (int at = text.indexOf(separator, start); at >= 0 && at < end; at = text.indexOf(separator, at + 1)) {
            count++;
        }
        return count;
    }

    /** Decodes once, as UTF-8. A plus stays a plus. */
    static String decode(String segment) {
        if (segment.indexOf('%') < 0) {
            return segment;
        }
        StringBuilder name = new StringBuilder(segment.length());
        ByteBuffer octets = ByteBuffer.allocate(segment.length() / 3);
        int at = 0;
        while (at < segment.length()) {
            if (segment.charAt(at) != '%') {
                name.append(segment.charAt(at++));
                continue;
            }
            octets.clear();
            for (; at < segment.length() && segment.charAt(at) == '%'; at += 3) {
                octets.put(octetAt(segment, at));
            }
            try {
                name.append(UTF_8.newDecoder().decode(octets.flip()));
            } catch (CharacterCodingException e) {
                throw new InvalidInputException("the escapes in " + quote(segment) + " are not UTF-8", e);
            }
        }
        return name.toString();
    }

    private static byte octetAt(String segment, int percent) {
        if (percent + 2 >= segment.length()
                || !HexFormat.isHexDigit(segment.charAt(percent + 1))
                || !HexFormat.isHexDigit(segment.charAt(percent + 2))) {
            throw new InvalidInputException("a bad escape in " + quote(segment) + " (a percent sign is %25)");
        }
        return (byte) HexFormat.fromHexDigits(segment, percent + 1, percent + 3);
    }

    private static boolean isUnreserved(byte octet) {
        return (octet >= 'a' && octet <= 'z')
                || (octet >= 'A' && octet <= 'Z')
                || (octet >= '0' && octet <= '9')
                || "-._~".indexOf(octet) >= 0;
    }
}
