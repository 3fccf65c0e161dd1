package io.github.keycloakentitlements.benchmarks.internal.growth;

import static io.github.keycloakentitlements.benchmarks.internal.growth.Load.numbered;
import static io.github.keycloakentitlements.benchmarks.internal.growth.Load.ofJson;
import static io.github.keycloakentitlements.benchmarks.internal.growth.Load.ofText;

import io.github.keycloakentitlements.policy.aarc.Entitlement;
import io.github.keycloakentitlements.policy.aarc.Namespace;
import io.github.keycloakentitlements.policy.aarc.internal.StoredCapability;
import io.github.keycloakentitlements.policy.arpa2.Domain;
import io.github.keycloakentitlements.policy.arpa2.Ruleset;
import io.github.keycloakentitlements.policy.arpa2.internal.StoredRule;
import io.github.keycloakentitlements.policy.cas.CasPolicy;
import io.github.keycloakentitlements.policy.cas.internal.StoredFileRight;
import io.github.keycloakentitlements.policy.hub.Listing;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import io.github.keycloakentitlements.policy.internal.ClaimPath;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.StoredValues;
import io.github.keycloakentitlements.policy.site.Site;
import io.github.keycloakentitlements.policy.wlcg.StorageScope;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The parsers of files and of single values. */
final class TextLoads {
    private static final Namespace NAMESPACE = Namespace.parse("urn:example:ri.org");

    private TextLoads() {}

    static List<Load> all() {
        return Stream.of(files(), siteFiles(), values()).flatMap(List::stream).toList();
    }

    static String casPolicy(String names) {
        return "{\nOBJECT_NAME_TYPE=wildcard\n" + names + "\nSERVICE_TYPE=file\nSERVICE_ACTION=read\n}\n";
    }

    private static List<Load> files() {
        String specification = "{'did':'did:a:kim','path':'did:a:hub/#/*','allow':'R'}";
        IntFunction<String> hubFile = n -> "[" + numbered(n, specification, ",") + "]";
        return List.of(
                ofJson("JSON", "members", 200_000, n -> "{" + numbered(n, "'#':0.#", ",") + "}", Json::parseObject),
                ofJson("JSON", "escapes", 600_000, n -> "['" + "\\u00fc".repeat(n) + "']", Json::parseArray),
                ofText(
                        "A CAS policy, compacted",
                        "blocks",
                        40_000,
                        n -> numbered(n, casPolicy("OBJECT_NAME=/#/*"), ""),
                        text -> CasPolicy.parse(text).compact()),
                ofText(
                        "An ARPA2 ruleset",
                        "rules",
                        50_000,
                        n -> numbered(n, "~u#@lab.example %RW\0", ""),
                        text -> Ruleset.parse(new Domain("lab.example"), text)),
                ofJson("A hub file", "specifications", 20_000, hubFile, StoredSpecification::parseFile),
                ofJson("A hub's listing", "specifications", 20_000, hubFile, Listing::parse));
    }

    private static List<Load> siteFiles() {
        return List.of(
                site("limits", 10_000, "fabric:\n  limits:\n", "  - {per: project, category: c#, max: 1}"),
                site("rows of a ceiling", 20_000, "files:\n  ceiling:\n", "  - read /#/*"),
                site("namespaces", 20_000, "aarc:\n  namespaces:\n", "  - urn:example:#"),
                site("issuers", 5_000, "issuers:\n", "- {issuer: 'https://#.example', audience: a, fabric: {}}"));
    }

    private static Load site(String unit, int most, String head, String row) {
        return ofText(
                "A site file", unit, most, n -> head + numbered(n, row, "\n"), text -> Site.parse(text, "site.yaml"));
    }

    private static List<Load> values() {
        return List.of(
                ofText("An entitlement", "escapes", 1_000, n -> "urn:a:res:" + "%20".repeat(n), Entitlement::parse),
                ofText(
                        "A stored capability",
                        "actions",
                        500,
                        n -> "vm:act:" + numbered(n, "#", ","),
                        text -> StoredCapability.parse(text, NAMESPACE)),
                ofText(
                        "A stored file right",
                        "blanks",
                        60_000,
                        n -> "read" + " ".repeat(n) + ",write /",
                        StoredFileRight::parse),
                ofText("A stored file right", "segments", 2_000, n -> "read " + "/a".repeat(n), StoredFileRight::parse),
                ofText(
                        "A storage scope",
                        "segments",
                        10_000,
                        n -> "storage.read:" + "/%20".repeat(n),
                        StorageScope::parse),
                ofText(
                        "A stored rule",
                        "selectors",
                        5_000,
                        n -> numbered(n, "~#@a", " ") + " %R //v/",
                        StoredRule::parse),
                ofText("A claim's name", "parts", 10_000, n -> numbered(n, "#", "."), ClaimPath::parse),
                ofText(
                        "A long stored value, split and joined",
                        "characters",
                        1_000_000,
                        "a"::repeat,
                        text -> StoredValues.join(StoredValues.split(text))));
    }
}
