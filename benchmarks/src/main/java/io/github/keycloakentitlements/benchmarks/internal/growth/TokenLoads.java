package io.github.keycloakentitlements.benchmarks.internal.growth;

import static io.github.keycloakentitlements.benchmarks.internal.growth.Load.numbered;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.internal.GrantSet;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.site.Site;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Each language's claim, from its JSON to the first decision, which must be a permit. */
final class TokenLoads {
    private static final Site SITE = Site.defaults();
    private static final Site WITH_A_QUOTA =
            Site.parse("fabric: {limits: [{per: project, max: 1000000}]}", "site.yaml");

    private TokenLoads() {}

    static List<Load> all() {
        Request readFile = Request.of("read", "file", "/100000/a");
        Request readHub = Request.of("read", "hub", "did:a:hub/100000/a");
        return List.of(
                claim(
                        "entitlements",
                        n -> "[" + numbered(n, "'urn:a:res:vm:#:act:read'", ",") + "]",
                        Request.of("read", "capability", "urn:a:res:vm:100000")),
                claim(
                        "fabric_role",
                        n -> "[" + numbered(n, "'projectOwner:#'", ",") + ",'projectLead']",
                        Request.of("createProject", "project", "new")),
                claim(
                        "cas_policy",
                        n -> Json.print(TextLoads.casPolicy(numbered(n, "OBJECT_NAME=/#/*", "\n"))),
                        readFile),
                claim("scope", n -> "'" + numbered(n, "storage.read:/#", " ") + "'", readFile),
                claim(
                        "arpa2_access",
                        n -> "{'identity':'a@b','domain':'b','rules':{" + numbered(n, "'//v/#':['~@b %R']", ",") + "}}",
                        Request.of("R", "document", "//v/100000")),
                claim(
                        "hub_capabilities",
                        n -> "[" + numbered(n, "{'did':'did:a:kim','path':'did:a:hub/#/*','allow':'R'}", ",") + "]",
                        readHub),
                holdings());
    }

    private static Load claim(String name, IntFunction<String> value, Request request) {
        return Load.ofJson(
                "The claim " + name,
                "grants",
                30_000,
                n -> "{'did':'did:a:kim','" + name + "':" + value.apply(n) + "}",
                claims -> permit(SITE, Json.parseObject(claims), request));
    }

    private static Load holdings() {
        String holding = "{'id':'#','principal':'#','project':'p','category':'vm','size':1,'count':1}";
        Map<String, Object> claims = Map.of("sub", "kim", "fabric_role", "projectMember:p");
        Map<String, Object> sliver = Map.of("project", "p", "creator", "kim", "category", "vm", "size", 1, "count", 1);
        return Load.ofJson(
                "A FABRIC request",
                "holdings",
                40_000,
                n -> "{'held':[" + numbered(n, holding, ",") + "]}",
                context -> permit(
                        WITH_A_QUOTA,
                        claims,
                        new Request("create", Map.of(), "sliver", "S", sliver, Json.parseObject(context))));
    }

    private static Decision permit(Site site, Map<String, Object> claims, Request request) {
        Decision decision =
                GrantSet.simulated(site.languages(), Claims.of(claims)).decide(request);
        if (!decision.permitted()) {
            throw new IllegalStateException(decision.reason());
        }
        return decision;
    }
}
