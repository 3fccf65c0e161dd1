package io.github.keycloakentitlements.cli.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.aarc.internal.StoredRole;
import io.github.keycloakentitlements.policy.fabric.internal.TagSlips;
import io.github.keycloakentitlements.policy.internal.Expiry;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.policy.internal.Spelling;
import io.github.keycloakentitlements.policy.internal.StoredValues;
import io.github.keycloakentitlements.policy.site.internal.Slips;
import io.github.keycloakentitlements.policy.site.internal.StoredGrants;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks the grants on the groups of a Keycloak realm export, with the parsers that the mappers use. */
final class LintRealm {
    static final String SLIP = "a possible slip: ";

    private static final Set<String> READ = Set.of("realm", "groups");
    private static final int MOST_LISTED = 1_000;
    private static final int LONGEST_PATH_KEPT = 1_000;

    private final List<String> faults = new ArrayList<>();
    private final boolean slips;
    private int unlisted;

    private LintRealm(boolean slips) {
        this.slips = slips;
    }

    static boolean isExport(String json) {
        return !Json.parseMembers(json, READ).isEmpty();
    }

    static List<String> faults(String json, boolean slips) {
        Map<String, Object> realm = Json.parseMembers(json, READ);
        if (realm.isEmpty()) {
            throw new InvalidInputException("not a realm export: it has neither \"realm\" nor \"groups\"");
        }
        LintRealm lint = new LintRealm(slips);
        groupsIn(new Members("", realm), "groups").forEach(group -> lint.checkGroup(group, ""));
        if (lint.unlisted > 0) {
            lint.faults.add("and " + lint.unlisted + " more faults");
        }
        return lint.faults;
    }

    private void checkGroup(Members group, String parent) {
        String whole = parent + "/" + group.string("name");
        String path = whole.substring(0, Math.min(whole.length(), LONGEST_PATH_KEPT));
        List<Members> subgroups = groupsIn(group, "subGroups");
        Members attributes = group.objectOrEmpty("attributes");
        for (String attribute : attributes.values().keySet()) {
            List<String> stored = attributes.optionalStrings(attribute).orElse(List.of());
            check(attribute, stored, subgroups, fault -> note(path, attribute, fault));
        }
        subgroups.forEach(subgroup -> checkGroup(subgroup, path));
    }

    private void note(String path, String attribute, String fault) {
        if (faults.size() < MOST_LISTED) {
            faults.add("group " + quote(path) + ", attribute " + quote(attribute) + ": " + fault);
        } else {
            unlisted++;
        }
    }

    private void check(String attribute, List<String> stored, List<Members> subgroups, Consumer<String> faults) {
        if (attribute.equals(StoredRole.ATTRIBUTE)) {
            Set<String> names =
                    subgroups.stream().map(subgroup -> subgroup.string("name")).collect(Collectors.toSet());
            stored.stream()
                    .filter(role -> !names.contains(StoredRole.subgroup(role)))
                    .forEach(role -> faults.accept("there is no subgroup " + quote(role)
                            + slipIn(attribute, role, names).map("; "::concat).orElse("")));
            return;
        }
        if (attribute.equals(TagSlips.ATTRIBUTE)) {
            stored.forEach(tag -> slipIn(attribute, tag, Set.of()).ifPresent(faults));
            return;
        }
        Consumer<String> syntax =
                attribute.equals(Expiry.ATTRIBUTE) ? Expiry::parse : StoredGrants.PARSERS.get(attribute);
        if (syntax == null) {
            boolean meantForUs = attribute.startsWith("entitlements.")
                    || Stream.concat(
                                    StoredGrants.PARSERS.keySet().stream(),
                                    Stream.of(StoredRole.ATTRIBUTE, Expiry.ATTRIBUTE))
                            .anyMatch(known -> Spelling.isSlipFor(known, attribute));
            if (meantForUs) {
                faults.accept("no mapper reads an attribute of this name");
            }
            return;
        }
        StoredValues values = StoredValues.join(stored);
        values.damaged().forEach(faults);
        if (stored.stream().anyMatch(value -> value.length() > StoredValues.LONGEST)) {
            faults.accept("Keycloak stores " + StoredValues.LONGEST
                    + " characters a value: write a longer grant through the admin API");
        }
        if (slips && attribute.equals(Expiry.ATTRIBUTE) && Set.copyOf(stored).size() > 1) {
            faults.accept(SLIP + Slips.SEVERAL_EXPIRIES);
        }
        for (String value : values.whole()) {
            try {
                syntax.accept(value);
                slipIn(attribute, value, Set.of()).ifPresent(faults);
            } catch (InvalidInputException e) {
                faults.accept(String.valueOf(e.getMessage()));
            }
        }
    }

    private Optional<String> slipIn(String attribute, String value, Set<String> subgroups) {
        return slips ? Slips.in(attribute, value, subgroups).map(SLIP::concat) : Optional.empty();
    }

    private static List<Members> groupsIn(Members parent, String name) {
        return parent.has(name) ? parent.objects(name) : List.of();
    }
}
