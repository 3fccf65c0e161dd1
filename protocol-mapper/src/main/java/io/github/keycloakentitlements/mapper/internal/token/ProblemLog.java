package io.github.keycloakentitlements.mapper.internal.token;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.keycloakentitlements.mapper.internal.groups.Problem;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.keycloak.models.ClientModel;
import org.keycloak.models.RealmModel;

/** Logs each problem once after a start, however many logins meet it. */
public final class ProblemLog {
    private static final Logger LOG = Logger.getLogger("io.github.keycloakentitlements");
    private static final Cache<String, Boolean> LOGGED =
            Caffeine.newBuilder().maximumSize(10_000).build();

    private ProblemLog() {}

    static void ofClient(ClientModel client, String cause) {
        of(client.getRealm()).accept(new Problem("client " + quote(client.getClientId()), cause));
    }

    public static Consumer<Problem> of(RealmModel realm) {
        return problem -> {
            String line = "Realm " + quote(realm.getName()) + ", " + problem.place() + ": " + problem.cause();
            if (LOGGED.asMap().putIfAbsent(line, true) == null) {
                LOG.warn(Text.printable(line));
            }
        };
    }
}
