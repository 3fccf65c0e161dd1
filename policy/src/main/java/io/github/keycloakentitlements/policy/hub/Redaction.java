package io.github.keycloakentitlements.policy.hub;

import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Json;
import java.util.HashSet;

/** Leaves the denied fields out of a document. A field is a member of the document's top-level object. */
public final class Redaction {
    static final String DETAIL = "redact";

    private Redaction() {}

    /**
     * The document as the decision lets it be read. The other members keep their order and their exact values.
     *
     * @throws IllegalArgumentException if the decision is a denial
     * @throws InvalidInputException if the text is not one JSON object, or repeats a member
     */
    public static String apply(Decision read, String document) {
        if (!read.permitted()) {
            throw new IllegalArgumentException("nothing may be read: " + read.reason());
        }
        return Json.without(document, new HashSet<>(Json.strings(read.details().get(DETAIL))));
    }
}
