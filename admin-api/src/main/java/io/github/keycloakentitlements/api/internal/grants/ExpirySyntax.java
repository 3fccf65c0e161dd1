package io.github.keycloakentitlements.api.internal.grants;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Expiry;
import io.github.keycloakentitlements.policy.internal.Text;
import io.github.keycloakentitlements.policy.site.internal.Slips;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Expiries, of which a group gets no second. */
final class ExpirySyntax implements GrantSyntax {
    @Override
    public String toStore(String value) {
        Expiry.parse(value);
        return Text.trim(value);
    }

    @Override
    public UnaryOperator<String> beside(List<String> staying, Collection<String> present) {
        Set<String> taken = new LinkedHashSet<>(staying);
        return value -> {
            if (!taken.isEmpty() && !taken.contains(value)) {
                throw new InvalidInputException(quote(value) + " is a second expiry, beside "
                        + quote(taken.iterator().next()) + ": " + Slips.SEVERAL_EXPIRIES);
            }
            taken.add(value);
            return value;
        };
    }
}
