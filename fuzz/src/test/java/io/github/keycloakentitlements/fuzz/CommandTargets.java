package io.github.keycloakentitlements.fuzz;

import static io.github.keycloakentitlements.fuzz.Laws.refusesCleanly;
import static io.github.keycloakentitlements.fuzz.Laws.require;
import static io.github.keycloakentitlements.fuzz.Laws.requireSafeToLog;
import static io.github.keycloakentitlements.fuzz.Laws.whenAccepted;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.keycloakentitlements.cli.internal.CommandParsers;
import io.github.keycloakentitlements.cli.internal.serve.ServeParsers;
import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.internal.GrantSet;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.policy.site.Site;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;

/** What the command line reads. No target has an issuer, so none makes a call. */
final class CommandTargets {
    private static final Path CASES = Path.of("../cli/src/test/resources/cases");
    private static final Site SITE = Site.read(CASES.resolve("fabric-limits.yaml"));
    private static final String ISSUERS = """
            issuers:
              - issuer: https://login.example.org/realms/ri
                audience: portal
                timezone: UTC
                introspection: {client: portal, for: leftOutClaims, cacheSeconds: 5}
                aarc: {namespaces: [urn:example:ri.org], literals: a, claims: b.c, coversChildResources: true}
                fabric: {calendar: [{days: [mon, Friday], hours: "09:00-17:00"}]}
            forwardAuth:
              proxy: nginx
              origin: https://files.example.org
              rules:
                - {methods: GET, path: "/files/{*rest}", action: read, type: file, resource: "/{*rest}"}
            """;
    private static final String REALM = """
            {"realm": "lab", "groups": [{"name": "vo", "subGroups": [{"name": "admin"}], "attributes": {
              "entitlements.role": ["admin"], "entitlements.until": ["2027-06-30"],
              "entitlements.capability": ["vm:act:read"], "entitlements.cas": ["read /a/*"],
              "entitlements.arpa2": ["%R //v/a"], "entitlements.hub": ["{\\"path\\": \\"a\\", \\"allow\\": 2}"]}}]}
            """;

    private CommandTargets() {}

    static List<Target> all() {
        List<String> sites = new ArrayList<>(files(".yaml"));
        sites.add(ISSUERS);
        List<String> cases = files(".jsonl").stream().flatMap(String::lines).toList();
        return List.of(
                Target.ofText("site", sites, refusesCleanly(text -> CommandParsers.lint("site.yaml", text))),
                Target.ofText(
                        "lint",
                        List.of(REALM, "Title\n" + LanguageTargets.CAS_POLICY, LanguageTargets.HUB_FILE, "~@. %R"),
                        refusesCleanly(text -> CommandParsers.lint("a.json", text)),
                        refusesCleanly(text -> CommandParsers.lint("a.txt", text))),
                new Target("cases", CommandTargets::cases, cases),
                Target.ofText("claims", cases, whenAccepted(CommandTargets::claimsOf, CommandTargets::explain)),
                Target.ofText(
                        "token",
                        List.of("Bearer " + token(), "{\"access_token\": \"" + token() + "\"}"),
                        refusesCleanly(CommandParsers::unverifiedClaims)),
                Target.ofText(
                        "web-paths",
                        List.of("/files/Z%C3%BC/a+b/?c=d", "/vms/{name}/{*rest}", "https://example.org/a/"),
                        whenAccepted(ServeParsers::segmentsOfRequest, CommandTargets::checkSegments),
                        refusesCleanly(ServeParsers::variablesOfPattern),
                        refusesCleanly(ServeParsers::baseUrl)));
    }

    /** Each line gets an answer with a reason, and an error never permits. */
    private static boolean cases(byte[] bytes) {
        List<Decision> decisions = CommandParsers.runCases(SITE, bytes);
        for (Decision decision : decisions) {
            requireSafeToLog(decision.reason());
            require(!(decision.permitted() && decision.details().containsKey("error")), "an error permits");
        }
        return !decisions.isEmpty();
    }

    private static Claims claimsOf(String request) {
        return Claims.of(new Members("", Json.parseObject(request))
                .objectOrEmpty("subject")
                .objectOrEmpty("properties")
                .values());
    }

    /** No language throws for claims, whatever they hold. */
    private static void explain(Claims claims) {
        GrantSet.simulated(SITE.languages(), claims).explain().stream()
                .flatMap(explanation -> Stream.concat(explanation.granted().stream(), explanation.ignored().stream()))
                .forEach(Laws::requireSafeToLog);
    }

    private static void checkSegments(List<String> segments) {
        for (String segment : segments) {
            require(
                    !List.of("", ".", "..").contains(segment) && !segment.contains("/"),
                    "the segment " + segment + " leads elsewhere");
        }
    }

    private static String token() {
        return String.join(".", encode("{\"alg\":\"ES256\",\"kid\":\"a\"}"), encode("{\"sub\":\"kim\"}"), encode("a"));
    }

    private static String encode(String text) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8));
    }

    private static List<String> files(String ending) {
        try (Stream<Path> all = Files.list(CASES)) {
            List<String> texts = new ArrayList<>();
            for (Path file : all.sorted().toList()) {
                if (file.toString().endsWith(ending)) {
                    texts.add(Files.readString(file));
                }
            }
            return texts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
