package io.github.keycloakentitlements.api.internal.realm;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.UserModel;
import org.keycloak.models.UserProvider;

/** Keycloak's interfaces with a few answers changed. They are proxies, since those interfaces grow with each version. */
final class Overlays {
    private Overlays() {}

    /** A session that finds this user in place of the stored one. Its attributes, where Keycloak keeps users, are its own. */
    static KeycloakSession withUser(KeycloakSession session, UserModel user) {
        UserProvider users = proxy(UserProvider.class, (self, method, arguments) -> {
            Object found = call(session.users(), method, arguments);
            return found instanceof UserModel stored && stored.getId().equals(user.getId()) ? user : found;
        });
        Map<Object, Object> attributes = new HashMap<>();
        return proxy(KeycloakSession.class, (self, method, arguments) -> switch (method.getName()) {
            case "users" -> users;
            case "getAttribute" -> attributes.get(arguments[0]);
            case "getAttributeOrDefault" -> attributes.getOrDefault(arguments[0], arguments[1]);
            case "setAttribute" -> attributes.put(arguments[0], arguments[1]);
            case "removeAttribute" -> attributes.remove(arguments[0]);
            default -> call(session, method, arguments);
        });
    }

    /** An evaluator of permissions that allows what both allow, as do the evaluators that it hands out. */
    static <T> T both(Class<T> type, Object one, Object other) {
        return proxy(type, (self, method, arguments) -> {
            Class<?> result = method.getReturnType();
            Object first = call(one, method, arguments);
            if (result.getSimpleName().endsWith("PermissionEvaluator")) {
                return both(result, first, call(other, method, arguments));
            }
            return result == void.class || Boolean.TRUE.equals(first) ? call(other, method, arguments) : first;
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    static Object call(Object target, Method method, Object[] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }
}
