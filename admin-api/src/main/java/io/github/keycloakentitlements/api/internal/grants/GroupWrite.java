package io.github.keycloakentitlements.api.internal.grants;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.api.internal.realm.Administrator;
import io.github.keycloakentitlements.api.internal.rest.Failures;
import io.github.keycloakentitlements.api.internal.rest.Lock;
import io.github.keycloakentitlements.api.internal.rest.Refusal;
import jakarta.ws.rs.core.Response.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.keycloak.events.admin.OperationType;
import org.keycloak.events.admin.ResourceType;
import org.keycloak.models.GroupModel;

/** Saves one edit. */
public record GroupWrite(GroupEdit edit) {
    /** Stores the values and logs an admin event. */
    public void save(Administrator admin, Optional<String> expectedVersion) {
        String id = edit.group().model().getId();
        admin.lock(List.of(Lock.onGroup(id)));
        GroupModel model = admin.session().groups().getGroupById(admin.realm(), id);
        if (model == null
                || expectedVersion
                        .filter(expected -> !expected.equals(GroupEdit.versionOf(model)))
                        .isPresent()) {
            throw conflict();
        }
        edit.stored().forEach((attribute, parts) -> {
            if (parts.isEmpty()) {
                model.removeAttribute(attribute);
            } else {
                model.setAttribute(attribute, new ArrayList<>(parts));
            }
        });
        requireStorable(admin);
        admin.events()
                .resource(ResourceType.GROUP)
                .operation(OperationType.UPDATE)
                .resourcePath(Stream.concat(
                                Stream.of("entitlements", "groups", id),
                                edit.values().size() == 1
                                        ? Stream.concat(Stream.of("grants"), edit.values().keySet().stream())
                                        : Stream.empty())
                        .toArray(String[]::new))
                .representation(logged())
                .success();
    }

    /** Some databases hold no character of four bytes. Trying at once lets the refusal name the value. */
    private void requireStorable(Administrator admin) {
        edit.values().entrySet().stream()
                .flatMap(values -> values.getValue().stream()
                        .flatMap(value -> value.codePoints()
                                .filter(Character::isSupplementaryCodePoint)
                                .boxed()
                                .map(letter -> String.format(
                                        Locale.ROOT, "%s: %s holds U+%X", values.getKey(), quote(value), letter))))
                .findFirst()
                .ifPresent(place -> Failures.flush(
                        admin.session(),
                        "the group " + quote(edit.group().path()) + ", " + place
                                + ", and Keycloak's database stores no character past U+FFFF here; nothing was saved"));
    }

    private Map<String, List<String>> logged() {
        Map<String, List<String>> logged = new TreeMap<>();
        edit.values()
                .forEach((attribute, whole) -> logged.put(
                        attribute,
                        whole.stream()
                                .map(value -> Grant.of(attribute, value).problem() == null
                                        ? GrantAttributes.syntaxOf(attribute).toLog(value)
                                        : "(unreadable)")
                                .toList()));
        return logged;
    }

    private Refusal conflict() {
        return new Refusal(
                Status.CONFLICT,
                "conflict",
                "the group " + quote(edit.group().path()) + " has changed since it was read; nothing was saved");
    }
}
