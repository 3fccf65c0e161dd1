package io.github.keycloakentitlements.it.restrictions;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.keycloakentitlements.it.fixture.TestRealm;
import io.github.keycloakentitlements.it.fixture.Unchecked;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;

/** Keycloak's page "Update Account Information", filled in by the user after they sign in. */
public record AccountPage(TestRealm realm) {
    /** Sends the form with these fields added. */
    public void update(String username, Map<String, String> fields) {
        String client = "page-" + UUID.randomUUID();
        // The page of the realm's own description ends the flow.
        realm.admin(
                        "POST",
                        "/clients",
                        Map.of("clientId", client, "publicClient", true, "redirectUris", List.of(realm.issuer())))
                .ok();
        Map<String, String> cookies = new HashMap<>();
        Connection start = Jsoup.connect(realm.issuer() + "/protocol/openid-connect/auth")
                .data(
                        "client_id",
                        client,
                        "response_type",
                        "code",
                        "scope",
                        "openid",
                        "kc_action",
                        "UPDATE_PROFILE",
                        "redirect_uri",
                        realm.issuer());
        Document login = open(start, cookies);
        Document profile = open(filled(login, Map.of("username", username, "password", username)), cookies);
        Document end = open(filled(profile, fields), cookies);
        assertThat(end.location()).as(end.text()).contains("kc_action_status=success");
    }

    private static Connection filled(Document page, Map<String, String> fields) {
        FormElement form = page.expectForm("form");
        Map<String, String> data = new HashMap<>();
        form.select("input[name]").forEach(input -> data.put(input.attr("name"), input.val()));
        data.putAll(fields);
        return Jsoup.connect(form.absUrl("action"))
                .method(Connection.Method.POST)
                .data(data);
    }

    /** Carries the cookies itself: Keycloak marks them as secure, and only a browser counts loopback as that. */
    private static Document open(Connection request, Map<String, String> cookies) {
        return Unchecked.get(() -> {
            Connection.Response response = request.cookies(cookies)
                    .followRedirects(false)
                    .ignoreContentType(true)
                    .timeout(0)
                    .execute();
            cookies.putAll(response.cookies());
            return response.hasHeader("Location")
                    ? open(Jsoup.connect(response.header("Location")), cookies)
                    : response.parse();
        });
    }
}
