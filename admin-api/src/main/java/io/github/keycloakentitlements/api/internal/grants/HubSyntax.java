package io.github.keycloakentitlements.api.internal.grants;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/** Hub specifications, which get their {@code cap_id} here. */
final class HubSyntax implements GrantSyntax {
    @Override
    public String toStore(String value) {
        return StoredSpecification.parse(value).toString();
    }

    /** One without an id keeps that of its equal in the group, so that sending the same request again changes nothing. */
    @Override
    public UnaryOperator<String> beside(List<String> staying, Collection<String> present) {
        Map<Map<String, Object>, UUID> idsByContent = new HashMap<>();
        eachWithId(present, (id, content) -> idsByContent.put(content, id));
        Map<UUID, Map<String, Object>> taken = new HashMap<>();
        eachWithId(staying, taken::put);
        return value -> {
            StoredSpecification given = StoredSpecification.parse(value);
            UUID id = given.capId()
                    .orElseGet(() -> idsByContent.computeIfAbsent(given.content(), content -> UUID.randomUUID()));
            if (!taken.computeIfAbsent(id, key -> given.content()).equals(given.content())) {
                throw new InvalidInputException("its cap_id, " + id
                        + ", is that of another value of the group: leave cap_id out of a copy, and it gets its own");
            }
            return given.withCapId(id).toString();
        };
    }

    private static void eachWithId(Collection<String> values, BiConsumer<UUID, Map<String, Object>> action) {
        values.stream()
                .flatMap(shown -> readable(shown).stream())
                .forEach(known -> known.capId().ifPresent(id -> action.accept(id, known.content())));
    }

    @Override
    public String toShow(String stored, String groupId) {
        return readable(stored)
                .map(specification -> specification.identifiedIn(groupId).toString())
                .orElse(stored);
    }

    @Override
    public String toLog(String checked) {
        return StoredSpecification.parse(checked).withoutCallbacks();
    }

    private static Optional<StoredSpecification> readable(String stored) {
        try {
            return Optional.of(StoredSpecification.parse(stored));
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }
}
