package io.github.keycloakentitlements.api.internal.console;

import io.github.keycloakentitlements.api.internal.rest.Admission;
import io.github.keycloakentitlements.api.internal.rest.Endpoint;
import io.github.keycloakentitlements.api.internal.setup.ConsoleClient;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.KeycloakUriInfo;
import org.keycloak.models.RealmModel;
import org.keycloak.services.Urls;
import org.keycloak.urls.UrlType;

/** The console's page and settings, which are public, and a signed-in person's own access. */
public final class ConsoleResource {
    private final KeycloakSession session;

    ConsoleResource(KeycloakSession session) {
        this.session = session;
    }

    @GET
    @Path("console")
    public Response page() {
        KeycloakUriInfo address = session.getContext().getUri();
        if (!address.getRequestUri().getPath().endsWith("/")) {
            return Response.seeOther(address.getRequestUriBuilder().path("/").build())
                    .build();
        }
        String resources = Urls.themeRoot(address.getBaseUri()).getRawPath() + "/common/keycloak";
        String html = """
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="color-scheme" content="light dark">
            <link rel="icon" href="data:,">
            <link rel="stylesheet" href="%1$s/%2$s">
            <script type="module" src="%1$s/%3$s"></script>
            </head>
            <body></body>
            </html>
            """.formatted(resources, Assets.BUILT.style(), Assets.BUILT.script());
        return Response.ok(html, "text/html;charset=utf-8")
                .header(HttpHeaders.CACHE_CONTROL, "no-cache")
                .build();
    }

    /** Any origin may read it, since the admin console can have a host of its own. */
    @GET
    @Path("console/config.json")
    public Response config() {
        RealmModel realm = session.getContext().getRealm();
        Map<String, String> config = new TreeMap<>(Map.of(
                "realm",
                realm.getName(),
                "serverUrl",
                baseUrl(UrlType.FRONTEND),
                "adminUrl",
                baseUrl(UrlType.ADMIN),
                "script",
                Assets.BUILT.script(),
                "style",
                Assets.BUILT.style()));
        if (realm.getClientByClientId(ConsoleClient.ID) != null) {
            config.put("clientId", ConsoleClient.ID);
        }
        return Endpoint.json(Status.OK, config)
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .header("Access-Control-Allow-Origin", "*")
                .build();
    }

    /** It goes by Keycloak's session cookie, since a theme has no token. */
    @GET
    @Path("me")
    public Response me() {
        return new Endpoint<>(session, () -> Admission.signedInBrowser(session), Function.identity(), 0, false)
                .read(caller -> MyAccess.of(session, caller.realm(), caller.user()));
    }

    private String baseUrl(UrlType type) {
        return session.getContext().getUri(type).getBaseUri().toString().replaceFirst("/$", "");
    }
}
