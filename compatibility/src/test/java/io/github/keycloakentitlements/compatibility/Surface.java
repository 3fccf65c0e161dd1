package io.github.keycloakentitlements.compatibility;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** All that one build shows to the outside. */
final class Surface {
    private final Facts facts = new Facts();
    private final List<Script.Call> surprises = new ArrayList<>();

    private Surface() {}

    /** Works in a new realm of a Keycloak that runs with this build's jar. */
    static Surface of(Build build, String server) throws IOException, InterruptedException {
        Surface surface = new Surface();
        Realm realm = Realm.create(server, "surface-" + build.name());
        Script script = new Script(realm);
        surface.note("Keycloak", script.run("fill"));
        new KeycloakSurface(realm, surface.facts).observe();
        new ProgramSurface(build, realm, surface).observe();
        surface.note("Keycloak", script.run("answers"));
        surface.note("Keycloak", script.run("routes"));
        return surface;
    }

    Facts facts() {
        return facts;
    }

    /** Calls with another status than their file gives. They leave no facts, so a file may hold routes that an old release lacks. */
    List<Script.Call> surprises() {
        return surprises;
    }

    void note(String server, List<Script.Call> calls) {
        for (Script.Call call : calls) {
            if (call.wentAsWritten()) {
                facts.add(server + " " + call.title(), factsOf(call));
            } else {
                surprises.add(call);
            }
        }
    }

    private static Stream<String> factsOf(Script.Call call) {
        Reply reply = call.reply();
        boolean isOurJson =
                reply.mediaType().equals("application/json") && !call.path().endsWith("openapi.json");
        return Stream.of(
                        Stream.of(("status " + reply.status() + " " + reply.mediaType()).strip()),
                        Stream.of("Location", "X-Auth-User")
                                .filter(name -> reply.header(name).isPresent())
                                .map("header "::concat),
                        reply.response().headers().allValues("WWW-Authenticate").stream()
                                .filter(challenge -> challenge.contains("error=\""))
                                .map(challenge -> "challenge " + challenge.replaceFirst(".*error=\"([^\"]*).*", "$1")),
                        reply.response().body().lines().filter(line -> line.startsWith("# TYPE entitlements_")),
                        isOurJson ? Facts.shapeOf("body", reply.body()) : Stream.<String>empty())
                .flatMap(lines -> lines);
    }
}
