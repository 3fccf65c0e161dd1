package io.github.keycloakentitlements.mapper.internal.groups;

import io.github.keycloakentitlements.policy.internal.Expiry;
import java.lang.reflect.Proxy;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.keycloak.models.GroupModel;
import org.keycloak.models.UserModel;

/** Groups and their member, without a server, for properties that need thousands of realms. */
public final class FakeGroups {
    private FakeGroups() {}

    public static GroupModel group(String name, Map<String, List<String>> attributes) {
        return group(name, null, attributes);
    }

    static GroupModel group(String name, GroupModel parent, Map<String, List<String>> attributes) {
        return fake(GroupModel.class, (method, arguments) -> switch (method) {
            case "getId", "getName" -> name;
            case "getType" -> GroupModel.Type.REALM;
            case "getParentId" -> parent == null ? null : parent.getId();
            case "getParent" -> parent;
            case "getAttributes" -> attributes;
            default -> throw new UnsupportedOperationException(method);
        });
    }

    /** Has the verified address {@code kim@example.org}. */
    public static Person memberOf(List<GroupModel> groups) {
        return memberOf(groups, problem -> {});
    }

    static Person memberOf(List<GroupModel> groups, Consumer<Problem> problems) {
        UserModel user = fake(UserModel.class, (method, arguments) -> switch (method) {
            case "getGroupsStream" -> groups.stream();
            case "getId" -> "kim";
            case "getFederationLink" -> null;
            case "isEmailVerified" -> true;
            case "getEmail" -> "kim@example.org";
            default -> throw new UnsupportedOperationException(method);
        });
        return new Person(user, new GroupTree(null, null, problems), Instant.parse("2027-01-01T00:00:00Z"));
    }

    /** The groups {@code /g0}, {@code /g1} and so on, with these values. The last has an expiry that cannot be read. */
    public static List<GroupModel> numbered(String attribute, List<List<String>> values) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> group(
                        "g" + i,
                        Map.of(
                                attribute,
                                values.get(i),
                                Expiry.ATTRIBUTE,
                                i == values.size() - 1 ? List.of("soon") : List.of())))
                .toList();
    }

    private static <T> T fake(Class<T> type, BiFunction<String, Object[], Object> answer) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> answer.apply(method.getName(), arguments)));
    }
}
