package io.github.keycloakentitlements.it.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The claims of docs/fabric.md, from one mapper. */
record FabricModel(Standing standing, Settings mapper) {
    private static final Pattern FLAT = Pattern.compile("([0-9a-f-]{36})-pc");

    /** A live project, and what the person is in it. */
    private record Project(
            String name,
            String uuid,
            Group terms,
            boolean creator,
            boolean owner,
            boolean member,
            boolean tokenHolder) {}

    static Stream<String> facts(Standing standing, List<Settings> mappers) {
        return mappers.stream().flatMap(mapper -> new FabricModel(standing, mapper).facts());
    }

    /** The roles on which the project API decides. */
    static List<String> roles(Standing standing) {
        return new FabricModel(standing, new Settings(Language.FABRIC, List.of(), List.of(), Map.of()))
                .facts()
                .filter(fact -> fact.startsWith("fabric_role "))
                .map(fact -> fact.substring("fabric_role ".length()))
                .toList();
    }

    static boolean describesAFlatProject(Group group) {
        return FLAT.matcher(group.name()).matches() && group.parent().path().equals(Realm.FLAT);
    }

    private Stream<String> facts() {
        List<String> facts = new ArrayList<>();
        if (mapper.release().isEmpty()) {
            Map.of(Realm.LEADS, "projectLead", Realm.OPERATORS, "facilityOperator")
                    .forEach((group, role) -> {
                        if (isIn(group)) {
                            facts.add("fabric_role " + role);
                            facts.addAll(deployed("roles.name " + group.get(1)));
                        }
                    });
        }
        Stream.concat(nested(), flat())
                .filter(project -> standing.isLive(project.terms()))
                .filter(project ->
                        mapper.release().isEmpty() || mapper.release().contains(project.name()))
                .forEach(project -> facts.addAll(factsOf(project)));
        facts.addAll(deployed("uuid " + standing.person().id()));
        if (!mapper.isOn("omit.identity")) {
            for (String claim : List.of("eppn", "affiliation", "idp_name", "cert_subject_dn")) {
                standing.protectedAttribute(claim).stream()
                        .flatMap(value -> Stream.of(value.split(";")))
                        .forEach(value -> facts.add(claim + " " + value));
            }
        }
        return facts.stream();
    }

    private List<String> factsOf(Project project) {
        boolean byGlobalRole =
                (project.creator() && isIn(Realm.LEADS)) || (!mapper.release().isEmpty() && isIn(Realm.OPERATORS));
        boolean owner = project.owner() || (byGlobalRole && mapper.reads(project.terms()));
        boolean member = owner || project.member();
        List<String> facts = new ArrayList<>();
        List<String> entry = new ArrayList<>();
        if (owner) {
            facts.add("fabric_role projectOwner:" + project.name());
            entry.add("memberships.is_owner true");
        }
        if (member) {
            facts.add("fabric_role projectMember:" + project.name());
            facts.add("fabric_project " + project.name());
            entry.add("memberships.is_member true");
        }
        if (project.tokenHolder()) {
            entry.add("memberships.is_token_holder true");
        }
        if (project.creator() && (member || describesAFlatProject(project.terms()))) {
            entry.add("memberships.is_creator true");
        }
        if (!entry.isEmpty()) {
            entry.add("uuid " + project.uuid());
            project.terms().values(Group.TAG).forEach(tag -> entry.add("tags " + tag.text()));
        }
        entry.forEach(fact -> facts.addAll(deployed("projects[" + project.name() + "]." + fact)));
        return facts;
    }

    private Stream<Project> nested() {
        return standing.realm().projects().children().stream()
                .map(group -> new Project(
                        group.name(),
                        group.id(),
                        group,
                        isCreator(standing.person(), group),
                        isIn(group, "owners"),
                        isIn(group, "members"),
                        false));
    }

    static boolean isCreator(Person person, Group project) {
        return Value.texts(project.values(Group.CREATOR)).contains(person.id());
    }

    /** Without the creator's group, nothing says when the project ends. */
    private Stream<Project> flat() {
        return standing.realm().groups(FabricModel::describesAFlatProject).stream()
                .filter(creators -> !mapper.get("flat.parent").isEmpty())
                .map(creators -> {
                    String uuid = creators.name().replaceFirst("-pc$", "");
                    Predicate<String> in = suffix -> isIn(creators.parent(), uuid + suffix);
                    return new Project(
                            uuid, uuid, creators, in.test("-pc"), in.test("-po"), in.test("-pm"), in.test("-tk"));
                });
    }

    private List<String> deployed(String fact) {
        return mapper.isOn("include.deployed") ? List.of(fact) : List.of();
    }

    private boolean isIn(Group parent, String child) {
        return parent.child(child).filter(standing.granting(mapper)::contains).isPresent();
    }

    private boolean isIn(List<String> path) {
        return standing.granting(mapper).stream().anyMatch(group -> group.path().equals(path));
    }
}
