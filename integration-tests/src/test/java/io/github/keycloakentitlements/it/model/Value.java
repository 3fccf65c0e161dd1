package io.github.keycloakentitlements.it.model;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;

/** One value of a group's attribute. It knows its own meaning, so the model parses no grant. */
sealed interface Value {
    String CAPABILITY = "entitlements.capability";
    String ROLE = "entitlements.role";
    String CAS = "entitlements.cas";
    String ARPA2 = "entitlements.arpa2";
    String HUB = "entitlements.hub";
    String UNTIL = "entitlements.until";
    List<String> GRANTS = List.of(CAPABILITY, ROLE, CAS, ARPA2, HUB);
    List<String> GRANTS_AND_EXPIRY = List.of(CAPABILITY, ROLE, CAS, ARPA2, HUB, UNTIL);

    String text();

    static List<String> texts(List<? extends Value> values) {
        return values.stream().map(Value::text).toList();
    }

    /** A role's name, a tag or the like. */
    record Word(String text) implements Value {}

    /** What the attribute's language cannot read. */
    record Unreadable(String text) implements Value {}

    record Until(String text, Instant end) implements Value {
        static Until endOf(LocalDate day) {
            return new Until(
                    day.toString(), day.plusDays(1).atStartOfDay(ZoneOffset.UTC).toInstant());
        }

        static Until noonOf(LocalDate day) {
            return new Until(day + "T12:00:00+02:00", day.atTime(10, 0).toInstant(ZoneOffset.UTC));
        }
    }

    record Capability(List<String> resource, List<String> actions) implements Value {
        @Override
        public String text() {
            return AarcModel.escaped(resource, ":")
                    + (actions.isEmpty() ? "" : ":act:" + AarcModel.escaped(actions, ","));
        }
    }

    record FileRight(List<String> actions, FileName name) implements Value {
        @Override
        public String text() {
            return String.join(",", actions) + " " + name;
        }
    }

    /** With no selector, it is for each member. An empty actor is none. */
    record Rule(List<String> selectors, String actor, String rights, String name) implements Value {
        @Override
        public String text() {
            return selectors.stream().map(selector -> "~" + selector + " ").collect(Collectors.joining())
                    + (actor.isEmpty() ? "" : "=g" + actor + " ")
                    + "%" + rights + " " + name;
        }
    }

    /** With an empty DID, it is for each member. The effect is {@code allow} or {@code deny}. */
    record Specification(String did, String path, String effect, String operations) implements Value {
        @Override
        public String text() {
            return "{%s\"path\": \"%s\", \"%s\": \"%s\"}"
                    .formatted(did.isEmpty() ? "" : "\"did\": \"" + did + "\", ", path, effect, operations);
        }

        boolean denies() {
            return effect.equals("deny");
        }
    }
}
