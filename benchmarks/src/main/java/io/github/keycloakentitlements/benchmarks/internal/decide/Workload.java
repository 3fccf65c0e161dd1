package io.github.keycloakentitlements.benchmarks.internal.decide;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Language;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.aarc.AarcLanguage;
import io.github.keycloakentitlements.policy.aarc.Namespace;
import io.github.keycloakentitlements.policy.arpa2.Arpa2Language;
import io.github.keycloakentitlements.policy.arpa2.Domain;
import io.github.keycloakentitlements.policy.cas.FileLanguage;
import io.github.keycloakentitlements.policy.fabric.FabricLanguage;
import io.github.keycloakentitlements.policy.hub.HubLanguage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A person's grants in one language and of one shape, and requests about them. Grants are numbered from 0. */
public enum Workload {
    CAPABILITIES("AARC capabilities"),
    ACTIONS_ON_ONE_RESOURCE("AARC capabilities on one resource"),
    MEMBERSHIPS("AARC memberships"),
    FABRIC("FABRIC roles"),
    CAS("CAS rights"),
    WLCG("WLCG scopes"),
    ARPA2("ARPA2 documents"),
    HUB("hub specifications, half with wildcards"),
    HUB_FILTERS("hub specifications on one path");

    private static final String NAMESPACE = "urn:example:ri.org";
    private static final String PHOTOS = "did:example:owner/collections/photos/";
    private static final String KIM = "did:example:kim";

    final String inWords;

    Workload(String inWords) {
        this.inWords = inWords;
    }

    Language<?> language() {
        return switch (this) {
            case CAPABILITIES, ACTIONS_ON_ONE_RESOURCE, MEMBERSHIPS ->
                AarcLanguage.trustingNothing().trusting(Namespace.parse(NAMESPACE));
            case FABRIC -> FabricLanguage.standard();
            case CAS, WLCG -> FileLanguage.standard();
            case ARPA2 -> Arpa2Language.forDomain(new Domain("example.org"));
            case HUB, HUB_FILTERS -> HubLanguage.standard();
        };
    }

    Claims claims(int grants) {
        return Claims.of(switch (this) {
            case CAPABILITIES -> entitlements(grants, n -> ":res:" + place(n, ":") + ":act:read,write");
            case ACTIONS_ON_ONE_RESOURCE -> entitlements(grants, n -> ":res:storage:act:read%3A" + team(n));
            case MEMBERSHIPS -> entitlements(grants, n -> ":group:" + place(n, ":") + ":role=member");
            case FABRIC -> Map.of("sub", "kim", "fabric_role", each(grants, n -> "projectMember:" + team(n)));
            case CAS -> Map.of("cas_policy", String.join("", each(grants, Workload::casBlock)));
            case WLCG -> Map.of("wlcg.ver", "1.0", "scope", String.join(" ", each(grants, n -> "storage.read:/" + place(n, "/"))));
            case ARPA2 -> Map.of("arpa2_access", Map.of("identity", "kim@example.org", "domain", "example.org", "rules", arpa2Rules(grants)));
            case HUB -> hub(grants, n -> PHOTOS + place(n, "/") + (n % 2 == 0 ? "/cover.jpg" : "/*.jpg"), n -> Map.of());
            case HUB_FILTERS -> hub(grants, n -> PHOTOS + "*", n -> Map.of("kind", "photo", "album", team(n)));
        });
    }

    /** A request that the grant of this number permits, if it is held and the right action is asked for. */
    Request request(int n, boolean rightAction) {
        String readOrDelete = rightAction ? "read" : "delete";
        return switch (this) {
            case CAPABILITIES -> Request.of(readOrDelete, "capability", NAMESPACE + ":res:" + place(n, ":"));
            case ACTIONS_ON_ONE_RESOURCE -> Request.of(readOrDelete + ":" + team(n), "capability", NAMESPACE + ":res:storage");
            case MEMBERSHIPS -> Request.of("hold", "entitlement", NAMESPACE + ":group:" + place(n, ":") + (rightAction ? "" : ":role=admin"));
            case FABRIC -> Request.of(rightAction ? "read" : "addMember", "project", team(n));
            case CAS, WLCG -> Request.of(readOrDelete, "file", "/" + place(n, "/") + "/run/events.root");
            case ARPA2 -> Request.of(rightAction ? "R" : "D", "document", document(n));
            case HUB -> Request.of(readOrDelete, "hub", PHOTOS + place(n, "/") + "/cover.jpg");
            case HUB_FILTERS -> new Request(readOrDelete, Map.of(), "hub", PHOTOS + "cover.jpg",
                    Map.of("object", Map.of("kind", "photo", "album", team(n))), Map.of());
        };
    }

    /** Names are of one length, so that a request costs the same to read however many grants there are. */
    private static String team(int n) {
        return "team-" + (100_000 + n);
    }

    private static String place(int n, String separator) {
        return "vo-" + (100 + n % 100) + separator + team(n);
    }

    private static String document(int n) {
        return "//docs/" + place(n, "/") + "/";
    }

    private static String casBlock(int n) {
        return """
                {
                OBJECT_NAME_TYPE=wildcard
                OBJECT_NAME=/%s/*
                SERVICE_TYPE=file
                SERVICE_ACTION=read
                SERVICE_ACTION=lookup
                }
                """.formatted(place(n, "/"));
    }

    private static Map<String, List<String>> arpa2Rules(int grants) {
        Map<String, List<String>> rules = new LinkedHashMap<>();
        for (int n = 0; n < grants; n++) {
            rules.put(document(n), List.of("~kim@example.org " + (n % 2 == 0 ? "%R" : "%WR"), "~@example.org %K"));
        }
        return rules;
    }

    private static Map<String, ?> entitlements(int grants, IntFunction<String> value) {
        return Map.of("eduperson_entitlement", each(grants, n -> NAMESPACE + value.apply(n) + "#ri.example"));
    }

    private static Map<String, ?> hub(int grants, IntFunction<String> path, IntFunction<Map<String, String>> filters) {
        return Map.of("did", KIM, "hub_capabilities",
                each(grants, n -> Map.of("did", KIM, "path", path.apply(n), "allow", "CR", "object_filters", filters.apply(n))));
    }

    private static <T> List<T> each(int grants, IntFunction<T> grant) {
        return IntStream.range(0, grants).mapToObj(grant).toList();
    }
}
