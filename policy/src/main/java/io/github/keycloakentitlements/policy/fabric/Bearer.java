package io.github.keycloakentitlements.policy.fabric;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Explanation;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.fabric.internal.FabricSection;
import io.github.keycloakentitlements.policy.fabric.internal.IdentityClaims;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a token says of its bearer, indexed by project. It does not change once it is read. */
final class Bearer {
    /** Keycloak's marks in the claim {@code typ}, which its introspection repeats. */
    private static final Set<String> KEYCLOAKS_TYPES = Set.of("bearer", "dpop", "id");

    private final Set<Role> roles = new LinkedHashSet<>();
    private final Map<String, Standing> standings = new HashMap<>();
    private final Map<String, Set<String>> tags = new HashMap<>();
    private final List<String> ignored = new ArrayList<>();
    private final Identity identity;
    private final boolean lead;
    private final boolean operator;
    private final boolean namesEveryLiveProject;

    Bearer(Claims claims, FabricSection site) {
        identity = IdentityClaims.read(claims, site.principalClaim());
        if (site.readsDeployedTokens()) {
            eachObject(claims, "roles", this::readDeployedRole);
            eachObject(claims, "projects", this::readDeployedProject);
        } else {
            claims.strings("fabric_role").forEach(value -> attempt(() -> roles.add(Role.parse(value))));
            claims.strings("fabric_project")
                    .forEach(name -> attempt(() -> roles.add(new Role.Member(new ProjectName(name)))));
            eachObject(claims, "projects", project -> addTags(project.string("name"), project));
        }
        roles.forEach(this::index);
        lead = roles.contains(Role.Global.PROJECT_LEAD);
        operator = roles.contains(Role.Global.FACILITY_OPERATOR);
        namesEveryLiveProject = claims.string("typ")
                .map(Text::asciiLowerCase)
                .filter(KEYCLOAKS_TYPES::contains)
                .isPresent();
    }

    Set<Role> roles() {
        return Collections.unmodifiableSet(roles);
    }

    Identity identity() {
        return identity;
    }

    boolean isLead() {
        return lead;
    }

    boolean isOperator() {
        return operator;
    }

    boolean is(@Nullable String creator) {
        return creator != null && creator.equals(identity.principal());
    }

    Standing in(Project project) {
        if (lead && is(project.creator())) {
            return Standing.MAKER;
        }
        return operator
                ? Standing.OPERATOR
                : standings.getOrDefault(project.name().value(), Standing.OUTSIDER);
    }

    /** Our mapper names each live project that a lead created, so one that it leaves out has ended. */
    boolean showsEnded(ProjectName project, @Nullable String creator) {
        return lead && namesEveryLiveProject && is(creator) && !standings.containsKey(project.value());
    }

    Set<String> tagsOf(Project project) {
        return project.tags() != null
                ? project.tags()
                : tags.getOrDefault(project.name().value(), Set.of());
    }

    Explanation explain() {
        List<String> granted = new ArrayList<>();
        roles.forEach(role -> granted.add(inWords(role)));
        new TreeMap<>(tags)
                .forEach((project, held) -> new TreeSet<>(held)
                        .forEach(tag -> granted.add("the project " + quote(project) + " has the tag " + quote(tag))));
        return new Explanation("FABRIC", granted, ignored);
    }

    private void readDeployedRole(Members role) {
        String name = role.string("name");
        switch (name) {
            case "project-leads" -> roles.add(Role.Global.PROJECT_LEAD);
            case "facility-operators" -> roles.add(Role.Global.FACILITY_OPERATOR);
            default -> throw role.invalid("name", quote(name) + " is not project-leads or facility-operators");
        }
    }

    private void readDeployedProject(Members project) {
        ProjectName uuid = new ProjectName(project.string("uuid"));
        Members memberships = project.objectOrEmpty("memberships");
        boolean creator = memberships.optionalBoolean("is_creator").orElse(false);
        boolean owner = memberships.optionalBoolean("is_owner").orElse(false);
        boolean member = memberships.optionalBoolean("is_member").orElse(false);
        if (owner || (creator && roles.contains(Role.Global.PROJECT_LEAD))) {
            roles.add(new Role.Owner(uuid));
        }
        if (member) {
            roles.add(new Role.Member(uuid));
        }
        addTags(uuid.value(), project);
    }

    /** A tag lifts a limit, so two entries for one project give only the tags that they share. */
    private void addTags(String key, Members project) {
        Set<String> listed = new HashSet<>(Json.strings(project.values().get("tags")));
        listed.retainAll(tags.getOrDefault(key, listed));
        tags.put(key, Set.copyOf(listed));
    }

    private void index(Role role) {
        if (role instanceof Role.Owner owner) {
            standings.put(keyOf(owner.project()), Standing.OWNER);
        } else if (role instanceof Role.Member member) {
            standings.putIfAbsent(keyOf(member.project()), Standing.MEMBER);
        }
    }

    /** A copy lies beside its entry in memory, so that a look-up among thousands misses the processor's cache less. */
    private static String keyOf(ProjectName project) {
        return String.valueOf(project.value().toCharArray());
    }

    private void eachObject(Claims claims, String claim, Consumer<Members> reader) {
        List<?> items = claims.value(claim).orElse(null) instanceof List<?> list ? list : List.of();
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i) instanceof Map<?, ?> object) {
                Members members = new Members(claim + "[" + i + "]", Json.immutableCopy(object));
                attempt(() -> reader.accept(members));
            }
        }
    }

    private void attempt(Runnable reading) {
        try {
            reading.run();
        } catch (InvalidInputException e) {
            ignored.add(String.valueOf(e.getMessage()));
        }
    }

    private static String inWords(Role role) {
        if (role instanceof Role.Owner owner) {
            return "owns the project " + quote(owner.project());
        }
        if (role instanceof Role.Member member) {
            return "is a member of the project " + quote(member.project());
        }
        return role == Role.Global.PROJECT_LEAD
                ? "is a project lead"
                : "is a facility operator, and so owns every project";
    }
}
