package io.github.keycloakentitlements.policy.fabric;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Text;

/** Some units of one category and size, as three {@code vm} of size 8. Categories compare whole and keep their case. */
public record Units(String category, long size, int count) {
    public Units {
        if (category.isEmpty() || !category.equals(Text.trim(category))) {
            throw new InvalidInputException("the category " + quote(category) + " is empty or has a blank at one end");
        }
        if (size < 0) {
            throw new InvalidInputException("the size " + size + " is negative");
        }
        if (count < 1) {
            throw new InvalidInputException("the count " + count + " is less than 1");
        }
    }

    /** Whether the category and the size are the same. */
    public boolean isSameKindAs(Units other) {
        return size == other.size && category.equals(other.category);
    }
}
