package io.github.keycloakentitlements.it.fabric;

import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.Mapper;
import io.github.keycloakentitlements.it.fixture.TestClient;
import io.github.keycloakentitlements.it.fixture.TestRealm;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A client of the project API. It signs each person in once, so their token ages while their groups change. */
public final class Portal {
    static final Mapper AUDIENCE =
            Mapper.of("oidc-audience-mapper").with("included.custom.audience", "fabric-projects");
    public static final String LEADS = "/fabric/project-leads";
    public static final String OPERATORS = "/fabric/facility-operators";

    private final TestRealm realm;
    private final TestClient client;
    private final Map<String, String> tokens = new ConcurrentHashMap<>();

    public Portal(TestRealm realm) {
        this(realm.client(Mapper.fabric(), AUDIENCE));
    }

    private Portal(TestClient client) {
        this.realm = client.realm();
        this.client = client;
    }

    /** The same client at another node of the realm's cluster. */
    public Portal through(TestRealm node) {
        return new Portal(new TestClient(node, client.id(), client.clientId()));
    }

    public TestClient client() {
        return client;
    }

    public String url(String path) {
        return realm.issuer() + "/fabric" + path;
    }

    public String token(String user) {
        return tokens.computeIfAbsent(user, name -> client.signIn(name).accessToken());
    }

    /** The path follows {@code /projects}. The body may be null. */
    public Http.Reply call(String user, String method, String path, Object body) {
        return Http.json(method, url("/projects" + path), token(user), body);
    }

    public Http.Reply create(String user, String name) {
        return call(user, "POST", "", Map.of("name", name));
    }

    public Http.Reply add(String user, String list, String username) {
        return call(user, "POST", list, Map.of("username", username));
    }

    /** One member of each item of a list. */
    public List<String> list(String user, String path, String member) {
        return call(user, "GET", path, null).ok().tree().get("items").findValuesAsText(member);
    }

    /** As {@code 403 forbidden}, or {@code 204}. */
    public static String outcome(Http.Reply reply) {
        return reply.status() < 400
                ? String.valueOf(reply.status())
                : reply.status() + " " + reply.tree().path("error").asText();
    }
}
