package io.github.keycloakentitlements.policy.hub.internal;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.hub.Callback;
import io.github.keycloakentitlements.policy.hub.Did;
import io.github.keycloakentitlements.policy.hub.Operation;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.policy.internal.Text;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads {@code ext.callbacks}. An error never quotes an address or a header's value, which may be a secret. */
final class CallbackParser {
    private static final List<String> MEMBERS = List.of("events", "event", "uri", "did", "headers");
    private static final Pattern HEADER_NAME = Pattern.compile("[A-Za-z0-9!#$%&'*+.^_`|~-]++");
    private static final Pattern BREAK = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}&&[^\t]]");

    private CallbackParser() {}

    static List<Callback> read(Members ext) {
        if (!(ext.values().getOrDefault("callbacks", List.of()) instanceof List<?> items)) {
            throw ext.invalid("callbacks", "must be an array");
        }
        ext.limiting("callbacks", InputLimit.HUB_ENTRIES);
        List<Callback> callbacks = new ArrayList<>();
        for (Object item : items) {
            String name = "callbacks[" + callbacks.size() + "]";
            if (!(item instanceof Map<?, ?> object)) {
                throw ext.invalid(name, "must be an object");
            }
            Members callback = new Members("ext." + name, Json.immutableCopy(object));
            Specification.requireOnly(MEMBERS, callback);
            callbacks.add(new Callback(events(callback), recipient(callback), headers(callback)));
        }
        return List.copyOf(callbacks);
    }

    private static Set<Operation> events(Members callback) {
        requireOneOf(callback, "events", "event");
        List<String> names = callback.optionalStrings("events").orElseGet(() -> List.of(callback.string("event")));
        Set<Operation> events = Stream.of(Operation.values())
                .filter(operation -> names.contains(operation.event()))
                .collect(Collectors.toSet());
        if (events.isEmpty() || events.size() < names.stream().distinct().count()) {
            throw callback.invalid("events", "must be some of created, read, updated, deleted and executed");
        }
        return events;
    }

    private static Callback.Recipient recipient(Members callback) {
        requireOneOf(callback, "uri", "did");
        if (callback.values().get("did") instanceof Map<?, ?> document) {
            return new Callback.HubOfDocument(Json.immutableCopy(document));
        }
        if (callback.values().containsKey("did")) {
            try {
                return new Callback.HubOf(new Did(callback.string("did")));
            } catch (InvalidInputException e) {
                throw callback.invalid("did", "must be a DID, as did:example:dan, or an inline document");
            }
        }
        InputLimit.NAME.require(callback.string("uri").length(), callback.place() + ".uri");
        return webAddress(callback.string("uri"))
                .map(Callback.Address::new)
                .orElseThrow(() -> callback.invalid("uri", "must be an http or https address"));
    }

    private static Optional<URI> webAddress(String text) {
        try {
            return Optional.of(new URI(text))
                    .filter(uri -> uri.getRawAuthority() != null
                            && Text.asciiLowerCase(text).matches("https?:.*"));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    private static Map<String, String> headers(Members callback) {
        Map<String, String> headers = new HashMap<>();
        callback.limiting("headers", InputLimit.HUB_ENTRIES);
        callback.objectOrEmpty("headers").values().forEach((name, value) -> {
            if (!HEADER_NAME.matcher(name).matches()) {
                throw callback.invalid("headers", "has a name that HTTP does not allow");
            }
            if (!Filters.isScalar(value) || BREAK.matcher(value.toString()).find()) {
                throw callback.invalid("headers." + name, "must be a single value with no line break");
            }
            headers.put(name, value.toString());
        });
        return headers;
    }

    private static void requireOneOf(Members callback, String one, String other) {
        if (callback.values().containsKey(one) == callback.values().containsKey(other)) {
            throw callback.invalid(one, "or " + other + " must be given, and not both");
        }
    }
}
