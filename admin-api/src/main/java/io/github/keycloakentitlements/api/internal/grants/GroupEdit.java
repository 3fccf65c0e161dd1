package io.github.keycloakentitlements.api.internal.grants;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.api.internal.realm.Administrator;
import io.github.keycloakentitlements.api.internal.rest.Refusal;
import io.github.keycloakentitlements.mapper.internal.groups.Group;
import io.github.keycloakentitlements.mapper.internal.groups.ReadLimits;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.Sha256;
import io.github.keycloakentitlements.policy.internal.StoredValues;
import jakarta.ws.rs.core.Response.Status;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keycloak.models.GroupModel;

/** New values for some attributes of one group, checked and whole. */
public record GroupEdit(Group group, Map<String, List<String>> values) {
    /** @throws InvalidInputException for more values than the mappers read */
    public GroupEdit {
        values.forEach((attribute, whole) -> {
            if (whole.stream()
                            .mapToInt(value -> StoredValues.split(value).size())
                            .sum()
                    > ReadLimits.VALUES_OF_GROUP) {
                throw new InvalidInputException(attribute + ": a group may have at most " + ReadLimits.VALUES_OF_GROUP
                        + " values, and a long one counts once for each of its parts");
            }
        });
    }

    /** @throws InvalidInputException that names the attribute, the value's index and the cause */
    public static GroupEdit of(Administrator admin, Group group, Map<String, List<String>> given) {
        Surroundings around = Surroundings.of(admin, new MapperReach(admin), Optional.of(group));
        Map<String, List<String>> checked = new TreeMap<>();
        given.forEach((attribute, values) -> {
            Intake intake = intake(group, attribute, values, around);
            try {
                checked.put(attribute, intake.valuesOrFail());
            } catch (InvalidInputException e) {
                throw new InvalidInputException(attribute + ": " + e.getMessage(), e);
            }
        });
        return new GroupEdit(group, checked);
    }

    /** The same for one attribute, which an error does not name. */
    public static GroupEdit of(Administrator admin, Group group, String attribute, List<String> given) {
        Surroundings around = Surroundings.of(admin, new MapperReach(admin), Optional.of(group));
        return new GroupEdit(
                group, Map.of(attribute, intake(group, attribute, given, around).valuesOrFail()));
    }

    private static Intake intake(Group group, String attribute, List<String> given, Surroundings around) {
        return Intake.of(attribute, given, GrantAttributes.shown(group.model(), attribute), around);
    }

    /** Changes with any of the attributes that the API writes, whoever changes it. */
    public static String versionOf(GroupModel group) {
        return digest(group::getAttributeStream);
    }

    /** What Keycloak is to store for each attribute. */
    public Map<String, List<String>> stored() {
        Map<String, List<String>> parts = new TreeMap<>();
        values.forEach((attribute, whole) -> parts.put(
                attribute,
                whole.stream()
                        .flatMap(value -> StoredValues.split(value).stream())
                        .distinct()
                        .toList()));
        return parts;
    }

    /** A long value with a lost part is in no answer, so saving would drop it unseen, and it may be a denial. */
    public GroupEdit unlessItDropsDamage(boolean meant) {
        for (String attribute : values.keySet()) {
            if (!meant && !Group.stored(group.model(), attribute).damaged().isEmpty()) {
                throw new Refusal(
                        Status.CONFLICT,
                        "damaged_value",
                        "the group " + quote(group.path()) + " has a damaged value of " + attribute
                                + ", which may be a denial; nothing was saved. Send \"dropDamaged\": true to remove it");
            }
        }
        return this;
    }

    public void save(Administrator admin, Optional<String> expectedVersion) {
        new GroupWrite(this).save(admin, expectedVersion);
    }

    static String digest(Function<String, Stream<String>> stored) {
        List<List<String>> state = GrantAttributes.names().stream()
                .map(name -> stored.apply(name)
                        .map(value -> Objects.requireNonNullElse(value, ""))
                        .sorted()
                        .toList())
                .toList();
        return HexFormat.of().formatHex(Sha256.of(Json.print(state)), 0, 16);
    }
}
