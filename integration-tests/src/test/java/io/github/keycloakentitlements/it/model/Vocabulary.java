package io.github.keycloakentitlements.it.model;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The names, grants and settings of random realms. There are few of each, so that they often meet. */
final class Vocabulary {
    static final String DOMAIN = "example.org";
    static final List<String> PEOPLE = List.of("ann", "ben", "cat", "dan");
    static final List<String> PROJECTS = List.of("optics", "optics.2", "edge", "owners", "5g", "radio", "quantum");
    static final List<String> FLAT_PROJECTS =
            List.of("5b0e9a52-7c1d-4f3a-9e68-2d4c6b8a1f07", "0c7d1e44-93ab-4c55-8f10-6e2b7a9d3c21");

    /** In each list, names that a reader, a spreadsheet or a careless comparison takes for one another. */
    static final List<List<String>> LOOK_ALIKES = List.of(
            List.of("staff", "staff\u200B", "staff ", "Staff", " staff", "staff\u00A0"),
            List.of("Z\u00FCrich", "Zu\u0308rich", "Zurich"),
            List.of("a", "a/b", "a~/b", "a~", "b"),
            List.of("=1+1", "'=1+1", "+1", "-1", "@x", "007"),
            List.of("x, \"y\"", "x;y", "x: y#1", "x%20y", "x y"),
            List.of("admin", "admin\u200B", "res", "group", "role=admin"),
            List.of("owners", "members", "Owners", "project-leads", "fabric\u200B"));

    private static final String HOST = "files.example";
    private static final String OWNER = "did:example:owner";
    private static final String OTHER_OWNER = "did:example:other";

    private static final Map<String, List<String>> MISSPELLINGS = Map.of(
            Value.UNTIL, List.of("entitlement.until", "entitlements.untill", "Entitlements.Until"),
            Value.HUB, List.of("entitlement.hub", "entitlements.Hub"),
            Value.ARPA2, List.of("entitlement.arpa2", "entitlements.arpa"),
            Value.CAPABILITY, List.of("entitlement.capability"),
            Value.CAS, List.of("entitlement.cas"));

    private static final Map<String, String> UNREADABLE = Map.of(
            Value.UNTIL, "next summer",
            Value.HUB, "{\"path\": \"profile\", \"denny\": \"R\"}",
            Value.ARPA2, "~@example.org %Q //products/",
            Value.CAPABILITY, "vm::act:",
            Value.CAS, "read /store/../*");

    private final Dice dice;

    Vocabulary(Dice dice) {
        this.dice = dice;
    }

    static List<String> misspellingsOf(String key) {
        return MISSPELLINGS.getOrDefault(key, List.of());
    }

    static Value unreadable(String key) {
        return new Value.Unreadable(UNREADABLE.get(key));
    }

    /** A name that no child of the parent has, and mostly one that looks like one of theirs. */
    String freeName(Group parent) {
        List<String> alike = LOOK_ALIKES.stream()
                .filter(names ->
                        names.stream().anyMatch(name -> parent.child(name).isPresent()))
                .flatMap(List::stream)
                .toList();
        List<String> free = LOOK_ALIKES.stream()
                .flatMap(List::stream)
                .filter(name -> parent.child(name).isEmpty())
                .toList();
        return dice.mostly(alike::contains, free);
    }

    /** Up to three values that the attribute's language reads, or one expiry. */
    List<Value> values(String key, Group group, int least) {
        return dice.several(least, key.equals(Value.UNTIL) ? 1 : 3, () -> switch (key) {
            case Value.CAPABILITY -> capability();
            case Value.ROLE -> role(group);
            case Value.CAS -> fileRight();
            case Value.ARPA2 -> rule();
            case Value.HUB -> specification();
            default -> until();
        });
    }

    /** A value too long for Keycloak's own API. */
    Value longValue() {
        return new Value.FileRight(List.of("read"), new FileName("", List.of("store", "\u00E9x".repeat(150)), true));
    }

    Value.Until until() {
        LocalDate day = LocalDate.now(ZoneOffset.UTC).plusDays(dice.oneOf(List.of(-400, -3, 100, 200)));
        return dice.oneIn(2) ? Value.Until.endOf(day) : Value.Until.noonOf(day);
    }

    List<Value.Word> tags() {
        return dice.some(0, 2, List.of(new Value.Word("Component.GPU"), new Value.Word("VM.NoLimit")));
    }

    /** A client's mappers: mostly one for each language, and sometimes none or two. */
    List<Settings> mappers(Realm realm) {
        return Stream.of(Language.values())
                .flatMap(language ->
                        dice
                                .several(dice.oneIn(8) ? 0 : 1, dice.oneIn(2) ? 1 : 2, () -> mapper(language, realm))
                                .stream())
                .toList();
    }

    /** A mapper that reads and releases everything. */
    static Settings plainMapper(Language language) {
        Map<String, String> required = switch (language) {
            case AARC -> Map.of("namespace", "urn:example:RI.org", "authority", "login.example");
            case FABRIC -> Map.of("flat.parent", Segments.groupPath(Realm.FLAT));
            case CAS, WLCG -> Map.of();
            case ARPA2 -> Map.of("domain", DOMAIN);
            case HUB -> Map.of("owner", OWNER);
        };
        return new Settings(language, List.of(), List.of(), required);
    }

    private Settings mapper(Language language, Realm realm) {
        Map<String, String> others = new TreeMap<>(plainMapper(language).others());
        for (String choice : choices(language)) {
            if (dice.oneIn(2)) {
                others.put(choice.split("=")[0], choice.replaceFirst(".*=", ""));
            }
        }
        // A row loses the spaces around it, so it cannot name a group whose name ends in one.
        List<Group> candidates = realm.groups(group -> !group.name().endsWith(" ")
                && (language == Language.FABRIC
                        ? group.isInFabric()
                        : group.path().size() < 3));
        return new Settings(
                language,
                dice.oneIn(2)
                        ? List.of()
                        : dice.several(
                                1,
                                3,
                                () -> dice.mostly(realm::matters, candidates).path()),
                dice.oneIn(2) ? List.of() : dice.some(1, 3, releases(language)),
                others);
    }

    private List<String> choices(Language language) {
        return switch (language) {
            case AARC ->
                List.of(
                        "include.groups=true",
                        "include.member.role=true",
                        "claim.name=" + dice.oneOf("entitlements", "aarc.values"),
                        "authority=other.example");
            case FABRIC ->
                List.of(
                        "include.deployed=true",
                        "omit.identity=true",
                        dice.oneOf("flat.parent=", "include.deployed=true"));
            case CAS -> List.of();
            case WLCG -> List.of("host=" + HOST);
            case ARPA2 -> dice.oneIn(2) ? List.of() : List.of("identity.attribute=identity");
            case HUB -> dice.oneIn(2) ? List.of() : List.of("owner=" + OTHER_OWNER);
        };
    }

    private static List<String> releases(Language language) {
        return switch (language) {
            case AARC -> List.of("vm", "vm:disk", "wiki", "v");
            case FABRIC ->
                List.of(PROJECTS.get(0), PROJECTS.get(1), PROJECTS.get(2), FLAT_PROJECTS.get(0), FLAT_PROJECTS.get(1));
            case CAS, WLCG -> List.of("/store", "/store/mc", "/home", HOST, "ftp://" + HOST + "/store");
            case ARPA2 -> List.of("//products", "//products/Food", "//minutes");
            case HUB -> List.of("profile", "photos", "photos/2027", OTHER_OWNER, OTHER_OWNER + "/photos");
        };
    }

    private Value capability() {
        return new Value.Capability(
                Segments.of(dice.oneOf("vm", "vm|disk", "vm|disk|\u00E9 1", "vm2", "wiki", "wiki|res"), "\\|"),
                dice.some(0, 2, List.of("create", "delete", "read:/store")));
    }

    /**
     * Mostly a subgroup's name. Outer blanks are left out, as a stored value loses them. So is a look-alike of a subgroup's
     * name, which our API refuses as a slip.
     */
    private Value role(Group group) {
        List<String> children = group.children().stream().map(Group::name).toList();
        Stream<String> others = Stream.of("admin", "staff", "chair")
                .filter(name -> LOOK_ALIKES.stream()
                        .noneMatch(alike ->
                                alike.contains(name) && children.stream().anyMatch(alike::contains)));
        List<String> names = Stream.concat(others, children.stream())
                .filter(name -> name.matches("\\w+"))
                .toList();
        return new Value.Word(dice.mostly(name -> group.child(name).isPresent(), names));
    }

    private Value fileRight() {
        List<String> path = dice.oneOf(List.of(
                List.of(),
                List.of("store"),
                List.of("store", "mc"),
                List.of("storefront"),
                List.of("home", "a \u00E9")));
        return new Value.FileRight(
                dice.some(1, 5, List.of("read", "lookup", "write", "create", "delete", "chdir")),
                new FileName(dice.oneOf("", "", "", HOST, "other.example"), path, path.isEmpty() || !dice.oneIn(4)));
    }

    private Value rule() {
        return new Value.Rule(
                dice.some(
                        0,
                        2,
                        List.of(
                                "@.",
                                "@" + DOMAIN,
                                "@." + DOMAIN,
                                "ann@" + DOMAIN,
                                "ben@staff." + DOMAIN,
                                "@example.net")),
                dice.oneOf("", "", "cooks+chef@" + DOMAIN),
                dice.oneOf("V", "R", "RW", "DCWRK"),
                dice.oneOf("//products/", "//products/Food/", "//products/Foodstuff", "//minutes/May 2027"));
    }

    private Value specification() {
        boolean denies = dice.oneIn(3);
        String path = dice.oneOf("profile", "photos/**", "photos/*", "photos/2027/a", "**", OTHER_OWNER + "/photos/**");
        return new Value.Specification(
                dice.oneOf("", "", "did:example:*", "did:example:ann"),
                denies && path.equals("profile") && dice.oneIn(2) ? "profile#phone" : path,
                denies ? "deny" : "allow",
                dice.oneOf("R", "-R---", "CRU", "C--DX"));
    }
}
