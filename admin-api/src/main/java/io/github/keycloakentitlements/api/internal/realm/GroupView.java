package io.github.keycloakentitlements.api.internal.realm;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.keycloak.models.GroupModel;

/** A realm group that answers from memory what a mapper reads of it, and leaves the rest to the stored group. */
public final class GroupView implements InvocationHandler {
    private final String id;
    private final String name;
    private final @Nullable String parentId;
    private final Map<String, List<String>> attributes;
    private final Supplier<Optional<GroupModel>> parent;
    private final Supplier<GroupModel> stored;

    GroupView(
            String id,
            String name,
            @Nullable String parentId,
            Map<String, List<String>> attributes,
            Supplier<Optional<GroupModel>> parent,
            Supplier<GroupModel> stored) {
        this.id = id;
        this.name = name;
        this.parentId = parentId;
        this.attributes = attributes;
        this.parent = parent;
        this.stored = stored;
    }

    /** The group as it would be with its attributes changed in this way. Nothing is written. */
    public static GroupModel supposing(GroupModel group, Consumer<Map<String, List<String>>> change) {
        Map<String, List<String>> attributes = new HashMap<>(group.getAttributes());
        change.accept(attributes);
        return new GroupView(
                        group.getId(),
                        group.getName(),
                        group.getParentId(),
                        attributes,
                        () -> Optional.ofNullable(group.getParent()),
                        () -> group)
                .model();
    }

    GroupModel model() {
        return (GroupModel)
                Proxy.newProxyInstance(GroupModel.class.getClassLoader(), new Class<?>[] {GroupModel.class}, this);
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
        return switch (method.getName()) {
            case "getId" -> id;
            case "getName" -> name;
            case "getType" -> GroupModel.Type.REALM;
            case "getParentId" -> parentId;
            case "getParent" -> parent.get().orElse(null);
            case "getAttributes" -> attributes;
            case "getAttributeStream" -> attributes.getOrDefault((String) arguments[0], List.of()).stream();
            case "hashCode" -> id.hashCode();
            case "equals" -> arguments[0] instanceof GroupModel other && id.equals(other.getId());
            default -> Overlays.call(stored.get(), method, arguments);
        };
    }
}
