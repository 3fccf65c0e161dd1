package io.github.keycloakentitlements.mapper.internal.wlcg;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.mapper.internal.cas.Derived;
import io.github.keycloakentitlements.mapper.internal.groups.Held;
import io.github.keycloakentitlements.mapper.internal.groups.Person;
import io.github.keycloakentitlements.mapper.internal.groups.Problem;
import io.github.keycloakentitlements.mapper.internal.groups.Subtrees;
import io.github.keycloakentitlements.mapper.internal.settings.Setting;
import io.github.keycloakentitlements.mapper.internal.token.ClaimIssuer;
import io.github.keycloakentitlements.mapper.internal.token.IssuedClaims;
import io.github.keycloakentitlements.policy.cas.FileGrant;
import io.github.keycloakentitlements.policy.cas.internal.ScopeTranslation;
import io.github.keycloakentitlements.policy.cas.internal.StoredFileRight;
import io.github.keycloakentitlements.policy.internal.ClaimPath;
import io.github.keycloakentitlements.policy.wlcg.StorageScope;
import io.github.keycloakentitlements.policy.wlcg.internal.TokenScopes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Turns a person's file rights and groups into the claims of the WLCG Common JWT Profile. */
final class WlcgIssuer implements ClaimIssuer<WlcgSettings> {
    /** Libraries in use refuse every other version, though the profile has moved on. */
    private static final String VERSION = "1.0";

    private static final ClaimPath GROUPS = new ClaimPath(List.of("wlcg.groups"));
    private static final Predicate<String> GROUP_NAME =
            Pattern.compile("[a-zA-Z0-9][a-zA-Z0-9_.-]*").asMatchPredicate();
    private static final Problem SEVERAL_HOSTS = new Problem(
            WlcgMapper.ID,
            "instances for different hosts apply to one token, whose scopes name no host; only grants without a host are translated");

    @Override
    public List<Setting> form() {
        return WlcgSettings.FORM;
    }

    @Override
    public WlcgSettings settings(Map<String, String> config) {
        return WlcgSettings.of(config);
    }

    @Override
    public void reserve(IssuedClaims claims) {
        claims.removeScopes(StorageScope.PREFIX);
    }

    @Override
    public void issue(Person person, List<WlcgSettings> instances, IssuedClaims claims) {
        if (instances.isEmpty()) {
            return;
        }
        // Introspection knows our scopes by these two.
        claims.putKept(TokenScopes.VERSION_CLAIM, VERSION);
        claims.stateNotBefore();
        // Rights on two hosts must not add up to a scope that neither gives.
        Map<Optional<String>, List<Held<FileGrant>>> byHost = new HashMap<>();
        for (WlcgSettings settings : instances) {
            byHost.computeIfAbsent(settings.host(), host -> new ArrayList<>())
                    .addAll(settings.files().releasedGrants(person));
            addGroups(person, settings.files().subtrees(), claims);
        }
        boolean severalHosts =
                byHost.keySet().stream().filter(Optional::isPresent).count() > 1;
        if (severalHosts) {
            person.tree().report(SEVERAL_HOSTS);
        }
        byHost.forEach((named, held) -> {
            // Each of the servers would honour a scope that was derived for another.
            Optional<String> host = severalHosts ? Optional.empty() : named;
            Derived<Set<StorageScope>> scopes =
                    Derived.from(held, grants -> new ScopeTranslation(grants, host).scopes());
            scopes.value().forEach(scope -> claims.addScope(scope.toString(), scopes.until()));
            reportLosses(person, host, held);
        });
    }

    private static void reportLosses(Person person, Optional<String> host, List<Held<FileGrant>> held) {
        ScopeTranslation translation =
                new ScopeTranslation(held.stream().map(Held::value).toList(), host);
        for (Held<FileGrant> grant : held) {
            translation
                    .lossOf(grant.value())
                    .map(loss -> "in WLCG tokens, of " + quote(grant.value()) + ", " + loss)
                    .map(cause -> Problem.inGroup(grant.group().path(), StoredFileRight.ATTRIBUTE, cause))
                    .ifPresent(person.tree()::report);
        }
    }

    private static void addGroups(Person person, Subtrees subtrees, IssuedClaims claims) {
        person.groups().forEach((group, until) -> {
            if (!subtrees.grantsFrom(group)) {
                return;
            }
            List<String> names = group.path().names();
            if (names.stream().allMatch(GROUP_NAME)) {
                claims.add(GROUPS, "/" + String.join("/", names), until);
            } else {
                person.tree()
                        .report(
                                new Problem(
                                        "group " + quote(group.path()),
                                        "wlcg.groups takes only names of ASCII letters and digits, with _ . - after the first; the group is left out"));
            }
        });
    }
}
