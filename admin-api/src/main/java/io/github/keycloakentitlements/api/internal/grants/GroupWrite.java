package io.github.keycloakentitlements.api.internal.grants;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.api.internal.realm.Administrator;
import io.github.keycloakentitlements.api.internal.rest.Refusal;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.ws.rs.core.Response.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.keycloak.connections.jpa.JpaConnectionProvider;
import org.keycloak.events.admin.OperationType;
import org.keycloak.events.admin.ResourceType;
import org.keycloak.models.GroupModel;
import org.keycloak.models.jpa.entities.GroupEntity;

/** Saves one edit. */
public record GroupWrite(GroupEdit edit) {
    /** Stores the values and logs an admin event. The group stays locked until the request's transaction ends. */
    public void save(Administrator admin, Optional<String> expectedVersion) {
        String id = edit.group().model().getId();
        EntityManager database =
                admin.session().getProvider(JpaConnectionProvider.class).getEntityManager();
        GroupEntity row = database.find(GroupEntity.class, id, LockModeType.PESSIMISTIC_WRITE);
        if (row == null) {
            throw conflict();
        }
        database.refresh(row);
        String version = GroupEdit.digest(name -> row.getAttributes().stream()
                .filter(attribute -> attribute.getName().equals(name))
                .map(attribute -> attribute.getValue()));
        if (!expectedVersion.orElse(version).equals(version)) {
            throw conflict();
        }
        GroupModel model = admin.session().groups().getGroupById(admin.realm(), id);
        edit.stored().forEach((attribute, parts) -> {
            if (parts.isEmpty()) {
                model.removeAttribute(attribute);
            } else {
                model.setAttribute(attribute, new ArrayList<>(parts));
            }
        });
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
