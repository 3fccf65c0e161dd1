package io.github.keycloakentitlements.fuzz;

import static io.github.keycloakentitlements.fuzz.Laws.printsBack;
import static io.github.keycloakentitlements.fuzz.Laws.refusesCleanly;
import static io.github.keycloakentitlements.fuzz.Laws.requireEqual;
import static io.github.keycloakentitlements.fuzz.Laws.whenAccepted;

import io.github.keycloakentitlements.policy.aarc.Entitlement;
import io.github.keycloakentitlements.policy.aarc.Namespace;
import io.github.keycloakentitlements.policy.aarc.internal.StoredCapability;
import io.github.keycloakentitlements.policy.arpa2.AccessName;
import io.github.keycloakentitlements.policy.arpa2.Domain;
import io.github.keycloakentitlements.policy.arpa2.Identity;
import io.github.keycloakentitlements.policy.arpa2.Ruleset;
import io.github.keycloakentitlements.policy.arpa2.internal.Clause;
import io.github.keycloakentitlements.policy.arpa2.internal.Rules;
import io.github.keycloakentitlements.policy.arpa2.internal.StoredRule;
import io.github.keycloakentitlements.policy.cas.CasPolicy;
import io.github.keycloakentitlements.policy.cas.FileGrant;
import io.github.keycloakentitlements.policy.cas.FilePath;
import io.github.keycloakentitlements.policy.cas.internal.StoredFileRight;
import io.github.keycloakentitlements.policy.fabric.Role;
import io.github.keycloakentitlements.policy.hub.Crudx;
import io.github.keycloakentitlements.policy.hub.Did;
import io.github.keycloakentitlements.policy.hub.Envelope;
import io.github.keycloakentitlements.policy.hub.HubPath;
import io.github.keycloakentitlements.policy.hub.Listing;
import io.github.keycloakentitlements.policy.hub.internal.Specification;
import io.github.keycloakentitlements.policy.hub.internal.StoredSpecification;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.wlcg.StorageScope;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Each language's own syntax, as it is stored on a group and as a token carries it. */
final class LanguageTargets {
    static final String CAS_POLICY = """
            {
              OBJECT_NAME_TYPE=wildcard
              OBJECT_NAME=ftp://files.example.org:2811/home/kim/*
              OBJECT_NAME=/tmp/a
              SERVICE_TYPE=file
              SERVICE_ACTION=read
              SERVICE_ACTION=lookup
            }
            """;
    static final String HUB_FILE = """
            [{"did": "did:example:*", "path": "did:example:owner/stores/**/a?*", "allow": "CR--X",
              "cap_id": "00000000-0000-4000-8000-000000000001",
              "object_filters": {"n": 0.5}, "argument_filters": {"b": true},
              "ext": {"min_size": 1, "max_size": 9, "callbacks": [
                {"events": ["created"], "uri": "https://example.org/a", "headers": {"X-A": "b"}}]}},
             {"did": {"authenticationCredential": [{"publicKeyPem":
                "-----BEGIN PUBLIC KEY-----MCowBQYDK2VwAyEAAAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHh8=-----END PUBLIC KEY-----"}]},
              "path": "did:example:owner/profile", "allow": 2}]
            """;

    private static final Namespace NAMESPACE = Namespace.parse("urn:example:ri.org");
    private static final Identity KIM = Identity.parse("kim+cooks@lab.example");

    private LanguageTargets() {}

    static List<Target> all() {
        return List.of(aarc(), roles(), cas(), scopes(), arpa2(), hub(), hubNames());
    }

    private static Target aarc() {
        return Target.ofText(
                "aarc",
                List.of(
                        "urn:example:ri.org:res:vm:Z%C3%BCrich:act:read,write#idp.example",
                        "urn:example:ri.org:group:vo:sub:role=admin", "vm:act:read"),
                printsBack(Entitlement::parse),
                printsBack(Namespace::parse),
                printsBack(text -> StoredCapability.parse(text, NAMESPACE)));
    }

    private static Target roles() {
        return Target.ofText(
                "fabric-role", List.of("projectLead", "projectOwner:p", "projectMember:p"), printsBack(Role::parse));
    }

    private static Target cas() {
        return Target.ofText(
                "cas",
                List.of(CAS_POLICY, "read, lookup ftp://files.example.org/a b/*", "/a/b/"),
                whenAccepted(CasPolicy::parse, LanguageTargets::checkPolicy),
                whenAccepted(StoredFileRight::parse, grant -> checkPolicy(new CasPolicy(List.of(grant)))),
                printsBack(StoredFileRight::parse),
                printsBack(FileGrant::parse),
                printsBack(FilePath::parse));
    }

    private static void checkPolicy(CasPolicy policy) {
        requireEqual(
                Set.copyOf(policy.grants()),
                Set.copyOf(CasPolicy.parse(policy.toString()).grants()));
        requireEqual(policy.compact(), policy.compact().compact());
    }

    private static Target scopes() {
        return Target.ofText(
                "wlcg-scope", List.of("storage.read:/", "storage.create:/a/Z%C3%BC/"), printsBack(StorageScope::parse));
    }

    private static Target arpa2() {
        return Target.ofText(
                "arpa2",
                List.of(
                        "~@. %V\n~kim+@lab.example ~+smtp@.example =gcooks+kim@lab.example ^log #note %RW %\0",
                        "%RW //products/Food/", "/00000000-0000-4000-8000-000000000001/a", "+smtp+in@Lab.example"),
                whenAccepted(Rules::parseFile, LanguageTargets::checkClauses),
                whenAccepted(StoredRule::parse, rule -> checkClauses(rule.clausesOf(KIM))),
                whenAccepted(
                        text -> Ruleset.parse(new Domain("lab.example"), text),
                        rules -> Laws.requireSafeToLog(
                                rules.access(KIM, new AccessName("//v/a")).toString())),
                printsBack(AccessName::new),
                printsBack(Identity::parse));
    }

    /** A token carries each clause as a rule of its own. */
    private static void checkClauses(List<Clause> clauses) {
        requireEqual(clauses, Rules.parse(clauses.stream().map(Clause::toString).toList(), Optional.empty()));
    }

    private static Target hub() {
        return Target.ofText(
                "hub",
                List.of(HUB_FILE, "{\"path\": \"./profile#email\", \"deny\": \"RU\"}"),
                whenAccepted(StoredSpecification::parseFile, all -> all.forEach(LanguageTargets::checkSpecification)),
                refusesCleanly(Listing::parse));
    }

    /** What can be stored is read back, and so is what a token makes of it, whole or cut down for a client. */
    private static void checkSpecification(StoredSpecification stored) {
        requireEqual(
                stored.toString(), StoredSpecification.parse(stored.toString()).toString());
        Specification issued = stored.resolve(new Did("did:example:owner"), new Did("did:example:kim"));
        checkIssued(issued);
        issued.within(HubPath.parse("did:example:owner/stores")).forEach(LanguageTargets::checkIssued);
    }

    private static void checkIssued(Specification issued) {
        String claim = Json.print(List.of(issued.toJson()));
        Specification read = Specification.readAll(Json.parseArray(claim)).get(0);
        requireEqual(issued.toJson(), read.toJson());
        requireEqual(issued.path(), read.path());
    }

    private static Target hubNames() {
        return Target.ofText(
                "hub-names",
                List.of("did:example:a%20b/stores/c", "CR--X", "00000000-0000-4000-8000-000000000001#RU"),
                printsBack(HubPath::parse),
                printsBack(Crudx::parse),
                printsBack(Envelope::parse));
    }
}
