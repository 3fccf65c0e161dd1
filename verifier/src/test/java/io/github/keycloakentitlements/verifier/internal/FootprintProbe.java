package io.github.keycloakentitlements.verifier.internal;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.site.Site;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints what claims of many shapes really take in the heap, as a percentage of their {@link Footprint}. */
public final class FootprintProbe {
    private static final String RI = "urn:example:ri.org";
    private static final IssuerTrust TRUST = new IssuerTrust(
            "https://login.example.org",
            Site.parse("aarc: {namespaces: ['" + RI + "']}\narpa2: {domain: example.com}", "site")
                    .languages(),
            true);
    private static final List<Request> QUESTIONS = List.of(
            Request.of("read", "capability", RI + ":res:a"),
            Request.of("hold", "entitlement", RI + ":group:a"),
            Request.of("read", "project", "p1"),
            Request.of("read", "file", "/a"),
            Request.of("R", "document", "//a/b"),
            Request.of("read", "hub", "did:example:owner/a"));

    private record Weighed(Object entry, int bytes) {}

    private FootprintProbe() {}

    public static void main(String[] arguments) throws Exception {
        for (Map.Entry<String, Map<String, ?>> shape : shapes().entrySet()) {
            String json = Json.print(shape.getValue());
            System.out.println(percentage(() -> token(json)) + "% for a token of " + shape.getKey());
            System.out.println(percentage(() -> answer(json)) + "% for an answer of " + shape.getKey());
        }
    }

    private static Map<String, Map<String, ?>> shapes() {
        Map<String, Map<String, ?>> shapes = new LinkedHashMap<>();
        shapes.put("nothing", Map.of("sub", "alice"));
        shapes.put("empty objects", Map.of("x", many(i -> Map.of())));
        shapes.put("small objects", Map.of("x", many(i -> Map.of("k" + i, i + 1000))));
        shapes.put("capabilities", Map.of("entitlements", many(i -> RI + ":res:vm" + i + ":disk:act:read,write")));
        shapes.put("actions", Map.of("entitlements", RI + ":res:vm:act:" + joined(",", i -> "a" + i)));
        shapes.put("deep resources", Map.of("entitlements", many(i -> RI + ":res:" + i + ":a".repeat(30))));
        shapes.put("deep groups", Map.of("entitlements", many(i -> RI + ":group:" + i + ":a".repeat(30))));
        shapes.put("unreadable values", Map.of("entitlements", many(i -> "\u0101" + "\u00AD".repeat(200) + i)));
        shapes.put("projects", Map.of("fabric_role", many(i -> "projectOwner:p" + i)));
        shapes.put("unreadable roles", Map.of("fabric_role", many(i -> "\u0101" + "\u00AD".repeat(40) + i)));
        shapes.put("short unreadable roles", Map.of("fabric_role", many(Integer::toString)));
        shapes.put("affiliations", Map.of("affiliation", joined(";", i -> "staff@u" + i + ".example")));
        shapes.put("scopes", Map.of("wlcg.ver", "1.0", "scope", joined(" ", i -> "storage.modify:/" + deep(i))));
        shapes.put(
                "a CAS policy",
                Map.of(
                        "cas_policy",
                        "{\nOBJECT_NAME_TYPE=wildcard\n" + joined("\n", i -> "OBJECT_NAME=/" + deep(i))
                                + "\nSERVICE_TYPE=file\nSERVICE_ACTION=read\nSERVICE_ACTION=write\n}\n"));
        Map<String, Object> rules = new LinkedHashMap<>();
        many(i -> rules.put("//" + deep(i) + "/", List.of("~kim@example.com ~@.example.com ~@. %WR")));
        shapes.put(
                "ARPA2 rules",
                Map.of("arpa2_access", Map.of("identity", "kim@example.com", "domain", "example.com", "rules", rules)));
        shapes.put("hub paths", hub(FootprintProbe::deep, i -> Map.of()));
        shapes.put("short hub paths", hub(Integer::toString, i -> Map.of()));
        shapes.put("hub patterns", hub(i -> i + "/*a".repeat(30), i -> Map.of()));
        shapes.put(
                "many hub filters",
                hub(i -> "a", i -> IntStream.range(0, 10).boxed().collect(Collectors.toMap(k -> i + "k" + k, k -> k))));
        shapes.put("hub filters", hub(i -> "a", i -> Map.of("k" + i, i, "l" + i, true)));
        return shapes;
    }

    private static Map<String, ?> hub(IntFunction<String> path, IntFunction<Map<String, ?>> filters) {
        return Map.of(
                "did",
                "did:example:kim",
                "hub_capabilities",
                many(i -> Map.of(
                        "did", "did:example:kim", "path", "did:example:owner/" + path.apply(i), "allow", "CRU", "object_filters", filters.apply(i))));
    }

    private static String deep(int i) {
        return i + "/a".repeat(30);
    }

    private static List<Object> many(IntFunction<Object> item) {
        return IntStream.range(0, 100).mapToObj(item).toList();
    }

    private static String joined(String separator, IntFunction<String> item) {
        return IntStream.range(0, 100).mapToObj(item).collect(Collectors.joining(separator));
    }

    private static Weighed token(String json) throws Exception {
        CheckedToken checked = CheckedToken.of(
                BearerToken.of("a".repeat(json.length() * 4 / 3)),
                new VerifiedClaims(Claims.of(Json.parseObject(json)), Instant.now(), Instant.now()),
                TRUST);
        QUESTIONS.forEach(checked.grants()::decide);
        checked.grants().explain();
        return new Weighed(checked, Footprint.of(checked));
    }

    private static Weighed answer(String json) {
        Claims claims = Claims.of(Json.parseObject(json));
        return new Weighed(claims, Footprint.of(claims));
    }

    /** The first entry is not counted, since it loads classes. */
    private static long percentage(Callable<Weighed> entry) throws Exception {
        int copies = 1 + (8 << 20) / entry.call().bytes();
        List<Weighed> kept = new ArrayList<>(copies);
        long before = usedHeap();
        while (kept.size() < copies) {
            kept.add(entry.call());
        }
        long taken = usedHeap() - before;
        Reference.reachabilityFence(kept);
        return 100 * taken / kept.stream().mapToLong(Weighed::bytes).sum();
    }

    private static long usedHeap() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getCollectionUsage() != null)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
