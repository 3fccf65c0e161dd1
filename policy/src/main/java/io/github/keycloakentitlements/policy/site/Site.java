package io.github.keycloakentitlements.policy.site;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Language;
import io.github.keycloakentitlements.policy.aarc.internal.AarcSection;
import io.github.keycloakentitlements.policy.arpa2.internal.Arpa2Section;
import io.github.keycloakentitlements.policy.cas.internal.FilesSection;
import io.github.keycloakentitlements.policy.fabric.internal.FabricSection;
import io.github.keycloakentitlements.policy.hub.internal.HubSection;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.SiteNode;
import io.github.keycloakentitlements.policy.internal.TextInput;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One service's settings: whose tokens it takes, and how it reads each language. Immutable. */
public final class Site {
    private static final List<String> SHARED_KEYS =
            List.of("issuer", "audience", "allowPlainHttp", "timezone", "introspection", "keys");

    private static final Duration LONGEST_KEY_TIME = Duration.ofDays(30);

    /** The section that {@code entitlements serve} reads for itself. */
    private static final String FORWARD_AUTH = "forwardAuth";

    private static final List<Section> SECTIONS = List.of(
            new Section("aarc", AarcSection::read),
            new Section("fabric", FabricSection::read),
            new Section("files", FilesSection::read),
            new Section("arpa2", Arpa2Section::read),
            new Section("hub", HubSection::read));

    /**
     * The section {@code introspection}. The file names the variable that holds the secret, and never the secret.
     *
     * @param everyToken false if the issuer is asked only for claims that were left out of a token
     */
    public record Introspection(String client, String secretVariable, boolean everyToken, Optional<Duration> cache) {
        private static Introspection read(SiteNode node) {
            node.withKeys("client", "secretVariable", "for", "cacheSeconds");
            return new Introspection(
                    node.get("client").text(),
                    node.get("secretVariable").optional(SiteNode::text).orElse("ENTITLEMENTS_CLIENT_SECRET"),
                    node.get("for")
                            .optional(what ->
                                    what.oneOf("everyToken", "leftOutClaims").equals("everyToken"))
                            .orElse(true),
                    seconds(node.get("cacheSeconds"), 0, Duration.ofHours(1)));
        }
    }

    /** A language's key in the file. Its reader gets the whole file, so that it sees the shared keys too. */
    private record Section(String key, Function<SiteNode, Language<?>> reader) {}

    private final Optional<String> issuer;
    private final Optional<String> audience;
    private final boolean allowsPlainHttp;
    private final List<Language<?>> languages;
    private final List<Language<?>> namedLanguages;
    private final Optional<Introspection> introspection;
    private final Optional<Duration> keyLifetime;
    private final Optional<Duration> keyOutageTolerance;
    private final List<Site> issuers;
    private final boolean isEntry;

    private Site(SiteNode node, List<Section> sections, List<Site> issuers, boolean isEntry) {
        issuer = node.get("issuer").optional(SiteNode::text);
        audience = node.get("audience").optional(SiteNode::text);
        allowsPlainHttp = node.get("allowPlainHttp").isTrue();
        introspection = node.get("introspection").optional(Introspection::read);
        SiteNode keys = node.get("keys").withKeys("lifetimeSeconds", "outageToleranceSeconds");
        keyLifetime = seconds(keys.get("lifetimeSeconds"), 3, LONGEST_KEY_TIME);
        keyOutageTolerance = seconds(keys.get("outageToleranceSeconds"), 0, LONGEST_KEY_TIME);
        languages = sections.stream()
                .<Language<?>>map(section -> section.reader().apply(node))
                .toList();
        namedLanguages = IntStream.range(0, sections.size())
                .filter(i -> node.get(sections.get(i).key()).isPresent())
                .<Language<?>>mapToObj(languages::get)
                .toList();
        this.issuers = List.copyOf(issuers);
        this.isEntry = isEntry;
    }

    /** The settings of the file <code>{}</code>: no issuer, and each language as it is by default. */
    public static Site defaults() {
        return ofFile(SiteNode.absent());
    }

    /**
     * Reads a YAML site file.
     *
     * @throws InvalidInputException with the file and the line, for an unknown key or a bad value
     */
    public static Site read(Path file) {
        return parse(TextInput.read(file, InputLimit.SITE_TEXT.most()), file.toString());
    }

    /** As {@link #read}, for text from elsewhere. Errors call it by the given name. */
    public static Site parse(String yaml, String name) {
        return ofFile(SiteNode.parse(yaml, name));
    }

    public Optional<String> issuer() {
        return issuer;
    }

    public Optional<String> audience() {
        return audience;
    }

    public boolean allowsPlainHttp() {
        return allowsPlainHttp;
    }

    public Optional<Introspection> introspection() {
        return introspection;
    }

    /** How long the issuer's keys are used while it answers. */
    public Optional<Duration> keyLifetime() {
        return keyLifetime;
    }

    /** How much longer they are used while it does not. */
    public Optional<Duration> keyOutageTolerance() {
        return keyOutageTolerance;
    }

    /**
     * The entries of {@code issuers}, if the file has that list: then the file itself has no issuer and no language. An
     * entry gives itself, so that on its own it is trusted for no more than in its list.
     */
    public List<Site> issuers() {
        return isEntry ? List.of(this) : issuers;
    }

    /** Every language, except that an entry of {@code issuers} has only those that it names. */
    public List<Language<?>> languages() {
        return languages;
    }

    /** The languages that have a section in the file: all that its issuer is trusted for in a list of issuers. */
    public List<Language<?>> namedLanguages() {
        return namedLanguages;
    }

    /** One language as this site has set it up, as {@code site.language(AarcLanguage.class)}. */
    public <L extends Language<?>> L language(Class<L> type) {
        return languages.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(type.getName() + " is not a language of this site"));
    }

    private static Site ofFile(SiteNode root) {
        SiteNode listed = root.get("issuers");
        if (!listed.isPresent()) {
            return new Site(root.withKeys(keysAnd("issuers", FORWARD_AUTH)), SECTIONS, List.of(), false);
        }
        for (String key : keysAnd()) {
            if (root.get(key).isPresent()) {
                throw root.get(key).invalid("cannot stand beside issuers: put it in each entry that needs it");
            }
        }
        root.withKeys("issuers", FORWARD_AUTH);
        List<Site> entries = new ArrayList<>();
        Set<Optional<String>> seen = new HashSet<>();
        for (SiteNode item : listed.items()) {
            Site entry = ofEntry(item);
            if (!seen.add(entry.issuer)) {
                throw item.get("issuer").invalid("is listed twice");
            }
            entries.add(entry);
        }
        if (entries.isEmpty()) {
            throw listed.invalid("is an empty list");
        }
        return new Site(root, List.of(), entries, false);
    }

    private static Site ofEntry(SiteNode entry) {
        entry.withKeys(keysAnd());
        entry.get("issuer").required();
        entry.get("audience").required();
        List<Section> named = SECTIONS.stream()
                .filter(section -> entry.get(section.key()).isPresent())
                .toList();
        if (named.isEmpty()) {
            throw entry.invalid("is trusted for nothing: give it a language's section, as aarc, or fabric: {}");
        }
        SiteNode files = entry.get("files");
        if (files.isPresent() && !files.get("ceiling").isPresent()) {
            throw files.invalid("needs a ceiling, or this issuer could hand out the others' files");
        }
        return new Site(entry, named, List.of(), true);
    }

    private static Optional<Duration> seconds(SiteNode node, long least, Duration most) {
        Optional<Duration> time = node.optional(number -> Duration.ofSeconds(number.wholeNumber(least)));
        if (time.isPresent() && time.get().compareTo(most) > 0) {
            throw node.invalid("must be at most " + most.toSeconds());
        }
        return time;
    }

    private static String[] keysAnd(String... more) {
        return Stream.of(SHARED_KEYS.stream(), SECTIONS.stream().map(Section::key), Stream.of(more))
                .flatMap(keys -> keys)
                .toArray(String[]::new);
    }
}
