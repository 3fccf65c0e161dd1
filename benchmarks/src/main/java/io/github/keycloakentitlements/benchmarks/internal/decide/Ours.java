package io.github.keycloakentitlements.benchmarks.internal.decide;

import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.fabric.FabricGrants;
import io.github.keycloakentitlements.policy.fabric.Project;
import io.github.keycloakentitlements.policy.fabric.Slice;
import io.github.keycloakentitlements.policy.fabric.Sliver;
import io.github.keycloakentitlements.policy.fabric.Validity;
import io.github.keycloakentitlements.verifier.Access;
import io.github.keycloakentitlements.verifier.MockIssuer;
import io.github.keycloakentitlements.verifier.Verifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** A typed question to the {@link Access} of a verified token, which also reads the clock to check its expiry. */
final class Ours implements Contender {
    private final Map<Question.Person, Access> verified = new HashMap<>();

    Ours() throws Exception {
        try (MockIssuer issuer = new MockIssuer()) {
            Verifier verifier = issuer.verifier().build();
            for (Question.Person person : Question.PEOPLE) {
                String token = issuer.token(
                        "sub", person.name(), "fabric_role", rolesOf(person), "fabric_project", person.memberOf());
                verified.put(person, verifier.verify(token));
            }
        }
    }

    @Override
    public BooleanSupplier prepare(Question question) {
        Access access = Objects.requireNonNull(verified.get(question.caller()));
        Function<FabricGrants, Decision> typed = typed(question);
        return () -> access.decide(FabricGrants.class, typed).permitted();
    }

    private static Function<FabricGrants, Decision> typed(Question question) {
        Project project = Project.of(
                question.project(), question.projectCreator(), question.valid() ? Validity.VALID : Validity.INVALID);
        Slice slice = project.slice(question.creator(), Validity.VALID);
        Sliver sliver = slice.sliver("vm-1", question.creator());
        List<String> sliverCreators = List.of(question.sliverCreator());
        return switch (question.action()) {
            case CREATE_PROJECT -> FabricGrants::canCreateProject;
            case DELETE_PROJECT -> fabric -> fabric.canDeleteProject(project);
            case MANAGE_OWNERS -> fabric -> fabric.canManageOwners(project);
            case MANAGE_MEMBERS -> fabric -> fabric.canManageMembers(project);
            case READ -> fabric -> fabric.canRead(project);
            case CREATE_SLICE -> fabric -> fabric.canCreateSlice(project);
            case MODIFY_SLICE -> fabric -> fabric.canModifySlice(slice);
            case DELETE_SLICE -> fabric -> fabric.canDeleteSlice(slice, sliverCreators);
            case DELETE_SLIVER -> fabric -> fabric.canDeleteSliver(sliver);
            case STITCH -> fabric -> fabric.canStitch(sliver, question.creatorIsMember());
        };
    }

    private static List<String> rolesOf(Question.Person person) {
        List<String> roles = new ArrayList<>();
        person.owns().forEach(project -> roles.add("projectOwner:" + project));
        person.memberOf().forEach(project -> roles.add("projectMember:" + project));
        if (person.lead()) {
            roles.add("projectLead");
        }
        if (person.operator()) {
            roles.add("facilityOperator");
        }
        return roles;
    }
}
