package io.github.keycloakentitlements.policy.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.arpa2.AccessName;
import io.github.keycloakentitlements.policy.arpa2.Domain;
import io.github.keycloakentitlements.policy.arpa2.Identity;
import io.github.keycloakentitlements.policy.arpa2.Ruleset;
import io.github.keycloakentitlements.policy.arpa2.internal.StoredRule;
import io.github.keycloakentitlements.policy.cas.CasPolicy;
import io.github.keycloakentitlements.policy.cas.FilePath;
import io.github.keycloakentitlements.policy.cas.internal.StoredFileRight;
import io.github.keycloakentitlements.policy.hub.Did;
import io.github.keycloakentitlements.policy.hub.Listing;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import io.github.keycloakentitlements.policy.internal.Expiry;
import io.github.keycloakentitlements.policy.internal.GrantSet;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.SiteNode;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each limit from both sides. The numbers are written out, since the manual promises them. */
class InputLimitsTest {
    private static final Domain DOMAIN = new Domain("example.com");

    /** @param read reads an input of the given amount */
    record Bound(String name, int most, IntConsumer read) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Bound> json() {
        return Stream.of(
                new Bound("text", 32 << 20, n -> Json.parseObject("{}" + " ".repeat(n - 2))),
                new Bound("values", 500_000, n -> Json.parseArray("[0" + ",0".repeat(n - 1) + "]")),
                new Bound("depth", 200, n -> Json.parseArray("[".repeat(n) + "]".repeat(n))),
                new Bound("depth of a map", 200, n -> Claims.of(nested(n))),
                new Bound("string", 4 << 20, n -> Json.parseArray("[\"" + a(n) + "\"]")),
                new Bound("name", 50_000, n -> Json.parseObject("{\"" + a(n) + "\":0}")),
                new Bound("digits", 1_000, n -> Json.parseArray("[" + "7".repeat(n) + "]")),
                new Bound("exponent", 1_000, n -> Json.parseArray("[1e" + (n - 1) + "]")),
                new Bound("negative exponent", 1_000, n -> Json.parseArray("[1e-" + n + "]")));
    }

    static Stream<Bound> siteFiles() {
        return Stream.of(
                new Bound("text", 1 << 20, n -> yaml("a" + "\n".repeat(n - 1))),
                new Bound("line", 65_536, n -> yaml("a\n#" + a(n - 1))),
                new Bound("values", 100_000, n -> yaml("- a\n".repeat(n - 1))),
                new Bound("depth", 12, n -> yaml("[".repeat(n) + "]".repeat(n))),
                new Bound("key", 64, n -> yaml(a(n) + ": 1")));
    }

    static Stream<Bound> files() {
        return Stream.of(
                new Bound("policy", 4 << 20, n -> CasPolicy.parse("\n".repeat(n))),
                new Bound("names", 50_000, n -> policy("OBJECT_NAME=/a\n".repeat(n))),
                new Bound(
                        "segments",
                        250_000,
                        n -> policy(("OBJECT_NAME=" + "/a".repeat(1_000) + "\n").repeat(n / 1_000)
                                + "OBJECT_NAME=/a\n".repeat(n % 1_000))),
                new Bound("path", 4_096, n -> FilePath.parse("/" + a(n - 1))),
                new Bound("host", 261, n -> FilePath.parse("ftp://" + a(n) + "/")),
                new Bound("stored grant", 65_536, n -> StoredFileRight.parse("read" + " ".repeat(n - 5) + "/")),
                new Bound("scopes", 50_000, n -> readFile("storage.read:/ ".repeat(n))),
                new Bound("scope", 65_536, n -> readFile("storage.read:/" + a(n - 14))),
                new Bound("expiry", 65_536, n -> Expiry.parse("2027-06-30" + " ".repeat(n - 10))));
    }

    static Stream<Bound> documents() {
        return Stream.of(
                new Bound("rules", 50_000, n -> Ruleset.parse(DOMAIN, "~@. %R\0".repeat(n))),
                new Bound(
                        "ruleset",
                        4 << 20,
                        n -> Ruleset.parse(
                                DOMAIN, (" ".repeat(1_023) + "\0").repeat(n >> 10) + "\0".repeat(n % 1_024))),
                new Bound("rule", 65_536, n -> Ruleset.of(DOMAIN, List.of("#" + a(n - 1)))),
                new Bound(
                        "selectors",
                        100_000,
                        n -> Ruleset.parse(
                                DOMAIN,
                                ("~@. ".repeat(1_000) + "%R\0").repeat(n / 1_000) + "~@. %R\0".repeat(n % 1_000))),
                new Bound("rights in a row", 8, n -> Ruleset.of(DOMAIN, List.of("~@." + " %R".repeat(n)))),
                new Bound("stored rule", 65_536, n -> StoredRule.parse("%R //v/" + " ".repeat(n - 7))),
                new Bound("access name", 4_096, n -> new AccessName("//v/" + a(n - 4))),
                new Bound("local part", 255, n -> new Identity(a(n), DOMAIN)),
                new Bound("parts", 16, n -> new Identity("a" + "+a".repeat(n - 1), DOMAIN)),
                new Bound("labels", 32, n -> new Domain("a" + ".a".repeat(n - 1))));
    }

    static Stream<Bound> hubs() {
        String callback = "{'event':'read','uri':'https://example.org/'}";
        return Stream.of(
                new Bound("DID", 4_096, n -> new Did("did:a:" + a(n - 6))),
                new Bound("path", 4_096, n -> stored("{'path':'" + a(n) + "'}")),
                new Bound("segments", 256, n -> stored("{'path':'a" + "/a".repeat(n - 1) + "'}")),
                new Bound("glob", 255, n -> stored("{'path':'*" + a(n - 1) + "'}")),
                new Bound("glob over DIDs", 255, n -> stored("{'path':'a','did':'*" + a(n - 1) + "'}")),
                new Bound("specification", 65_536, n -> stored("{'path':'a','ext':{'b':'" + a(n - 27) + "'}}")),
                new Bound(
                        "filters",
                        100,
                        n -> stored("{'path':'a','object_filters':{" + join(n, i -> "'k" + i + "':1") + "}}")),
                new Bound(
                        "callbacks",
                        100,
                        n -> stored("{'path':'a','ext':{'callbacks':[" + join(n, i -> callback) + "]}}")),
                new Bound("listing", 50_000, n -> listing(n, i -> "a")),
                new Bound("all globs", 500_000, n -> listing(n / 250 + n % 250, i -> i < n / 250 ? "*" + a(249) : "*")),
                new Bound("segments asked for", 256, n -> writeToHub("/a".repeat(n), 1)),
                new Bound("written fields", 10_000, n -> writeToHub("/a", n)));
    }

    static Stream<Bound> testbeds() {
        Map<String, Object> holding =
                Map.of("id", "S", "principal", "kim", "project", "p", "category", "vm", "size", 1, "count", 1);
        return Stream.of(
                new Bound("roles", 50_000, n -> reserve(Map.of("fabric_role", times(n, "projectLead")), 1, Map.of())),
                new Bound("affiliations", 65_536, n -> reserve(Map.of("affiliation", a(n)), 1, Map.of())),
                new Bound(
                        "tags",
                        1_000,
                        n -> reserve(
                                Map.of("projects", List.of(Map.of("name", "p", "tags", times(n, "t")))), 1, Map.of())),
                new Bound("kinds of units", 100, n -> reserve(Map.of(), n, Map.of())),
                new Bound("holdings", 50_000, n -> reserve(Map.of(), 1, Map.of("held", times(n, holding)))));
    }

    @ParameterizedTest
    @MethodSource({"json", "siteFiles", "files", "documents", "hubs", "testbeds"})
    void theMostIsReadAndOneMoreIsRefusedWithTheLimit(Bound bound) {
        assertThatCode(() -> bound.read().accept(bound.most())).doesNotThrowAnyException();
        assertThatThrownBy(() -> bound.read().accept(bound.most() + 1))
                .isInstanceOf(InvalidInputException.class)
                .satisfies(refusal -> assertThat(refusal.getMessage())
                        .containsAnyOf(
                                String.format(Locale.ROOT, "over the limit of %,d ", bound.most()),
                                "exceeds the maximum allowed (" + bound.most() + ")")
                        .hasSizeLessThan(1_000));
    }

    private static String a(int length) {
        return "a".repeat(length);
    }

    private static <T> List<T> times(int count, T item) {
        return Collections.nCopies(count, item);
    }

    private static String join(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(","));
    }

    private static Map<String, Object> nested(int levels) {
        return levels == 1 ? Map.of() : Map.of("a", nested(levels - 1));
    }

    private static void yaml(String text) {
        SiteNode.parse(text, "site.yaml");
    }

    private static void policy(String names) {
        CasPolicy.parse("{\nOBJECT_NAME_TYPE=wildcard\n" + names + "SERVICE_TYPE=file\nSERVICE_ACTION=read\n}");
    }

    private static void stored(String json) {
        StoredSpecification.parse(json.replace('\'', '"'));
    }

    private static void listing(int count, IntFunction<String> path) {
        Listing.parse("[" + join(count, i -> "{\"did\":\"did:a:b\",\"path\":\"did:a:c/" + path.apply(i) + "\"}") + "]");
    }

    private static void readFile(String scope) {
        decide(Map.of("scope", scope), Request.of("read", "file", "/a"));
    }

    private static void writeToHub(String path, int fields) {
        Map<String, Object> context = Map.of("fields", times(fields, "f"));
        decide(Map.of(), new Request("update", Map.of(), "hub", "did:a:b" + path, Map.of(), context));
    }

    private static void reserve(Map<String, Object> claims, int kinds, Map<String, Object> context) {
        List<?> units = IntStream.range(0, kinds)
                .mapToObj(size -> Map.of("category", "vm", "size", size, "count", 1))
                .toList();
        decide(claims, new Request("create", Map.of(), "sliver", "T", Map.of("project", "p", "units", units), context));
    }

    private static void decide(Map<String, Object> claims, Request request) {
        Decision decision = GrantSet.simulated(Site.defaults().languages(), Claims.of(claims))
                .decide(request);
        if (decision.details().containsKey("error")) {
            throw new InvalidInputException(decision.reason());
        }
    }
}
