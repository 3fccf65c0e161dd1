package io.github.keycloakentitlements.policy.fabric.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.fabric.FabricLanguage;
import io.github.keycloakentitlements.policy.fabric.Ledger;
import io.github.keycloakentitlements.policy.internal.SiteNode;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code fabric} section of a site file.
 *
 * @param principalClaim the claim by which the service's records name people
 */
public record FabricSection(boolean readsDeployedTokens, String principalClaim, Limits limits) {

    public static FabricLanguage read(SiteNode site) {
        ZoneId zone = site.get("timezone")
                .optional(node -> node.as(ScheduleReader::zone))
                .orElse(ZoneOffset.UTC);
        SiteNode section =
                site.get("fabric").withKeys("tokens", "principal", "access", "limits", "calendar", "thresholds");
        boolean deployed = section.get("tokens")
                .optional(node -> node.oneOf("standard", "deployed").equals("deployed"))
                .orElse(false);
        String principal = section.get("principal")
                .optional(node -> node.oneOf("sub", "eppn", "uuid"))
                .orElse(deployed ? "uuid" : "sub");
        List<Restriction> entries = new ArrayList<>();
        section.get("access").items().forEach(entry -> entries.add(admission(entry)));
        section.get("limits").items().forEach(entry -> entries.add(limit(entry)));
        section.get("calendar").items().forEach(entry -> entries.add(window(entry, zone)));
        section.get("thresholds").items().forEach(entry -> entries.add(threshold(entry)));
        if (!site.get("timezone").isPresent()
                && !section.get("calendar").items().isEmpty()) {
            throw section.get("calendar").invalid("needs the top-level key timezone, as America/New_York or UTC");
        }
        return new FabricLanguage(new FabricSection(deployed, principal, new Limits(entries)));
    }

    private static Restriction admission(SiteNode entry) {
        entry.withKeys("aggregate", "only");
        entry.get("aggregate").required();
        return new Admission(
                coverage("access", entry), audience(entry.get("only").required()));
    }

    private static Restriction limit(SiteNode entry) {
        entry.withKeys("per", "max", "maxSize", "aggregate", "category", "size", "when", "unlessTag");
        Coverage coverage = coverage("limit", entry);
        Reach reach = new Reach(audience(entry.get("when")), name(entry.get("unlessTag")));
        if (!entry.get("maxSize").isPresent()) {
            String per = entry.get("per").oneOf("principal", "project", "institution");
            return new Quota(
                    coverage,
                    reach,
                    Ledger.Pool.valueOf(per.toUpperCase(Locale.ROOT)),
                    entry.get("max").wholeNumber(0));
        }
        if (entry.get("per").isPresent() || entry.get("max").isPresent()) {
            throw entry.get("maxSize").invalid("stands in place of per and max; write two limits for both");
        }
        return new Ceiling(coverage, reach, entry.get("maxSize").wholeNumber(0));
    }

    private static Restriction window(SiteNode entry, ZoneId zone) {
        entry.withKeys("aggregate", "category", "size", "from", "until", "days", "hours", "only");
        return new CalendarWindow(
                coverage("calendar", entry), ScheduleReader.read(entry, zone), audience(entry.get("only")));
    }

    private static Restriction threshold(SiteNode entry) {
        entry.withKeys("aggregate", "category", "size", "below", "only");
        return new Threshold(
                coverage("threshold", entry), entry.get("below").wholeNumber(1), audience(entry.get("only")));
    }

    private static Coverage coverage(String kind, SiteNode entry) {
        return new Coverage(
                kind,
                entry.place(),
                name(entry.get("aggregate")),
                name(entry.get("category")),
                entry.get("size").optional(node -> node.wholeNumber(0)).orElse(null));
    }

    /** Someone who writes a star means all, and would get an entry that covers nothing. */
    private static @Nullable String name(SiteNode node) {
        String name = node.optional(SiteNode::text).orElse(null);
        if (name != null && (name.contains("*") || name.contains(",") || name.contains(";"))) {
            throw node.invalid(quote(name) + " is not one exact name; leave the key out to cover all");
        }
        return name;
    }

    private static Audience audience(SiteNode node) {
        node.withKeys(Stream.of(Trait.values()).map(Trait::toString).toArray(String[]::new));
        Map<Trait, Set<String>> values = new EnumMap<>(Trait.class);
        for (Trait trait : Trait.values()) {
            node.get(trait.toString())
                    .optional(listed -> listed.alternatives(trait::normalize))
                    .ifPresent(listed -> values.put(trait, listed));
        }
        if (node.isPresent() && values.isEmpty()) {
            throw node.invalid("tests nothing");
        }
        return new Audience(values);
    }
}
