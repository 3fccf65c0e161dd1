package io.github.keycloakentitlements.benchmarks.internal.decide;

import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.casbin.jcasbin.main.Enforcer;
import org.casbin.jcasbin.model.Model;

/** jCasbin with its log off and roles by project. The rules are one matcher, since it runs once for each policy row. */
final class Casbin implements Contender {
    private static final String MAKER = "(r.sub == r.maker && g2(r.sub, 'lead'))";
    private static final String OPERATOR = "g2(r.sub, 'operator')";
    private static final String OWNER = "(g(r.sub, 'owner', r.project) || " + OPERATOR + " || " + MAKER + ")";
    private static final String LISTED = "g(r.sub, 'member', r.project)";
    private static final String MEMBER = "(" + LISTED + " || " + OWNER + ")";

    private final Enforcer enforcer;

    Casbin() {
        String matcher = Stream.of(Question.Action.values())
                .map(action -> "(r.act == '" + action + "' && (" + condition(action) + "))")
                .collect(Collectors.joining(" || "));
        enforcer = new Enforcer(Model.newModelFromString("""
                [request_definition]
                r = sub, act, project, maker, valid, creator, inside, fellow
                [policy_definition]
                p = sub
                [role_definition]
                g = _, _, _
                g2 = _, _
                [policy_effect]
                e = some(where (p.eft == allow))
                [matchers]
                m = %s
                """.formatted(matcher)));
        enforcer.enableLog(false);
        for (Question.Person person : Question.PEOPLE) {
            person.owns().forEach(project -> enforcer.addGroupingPolicy(person.name(), "owner", project));
            person.memberOf().forEach(project -> enforcer.addGroupingPolicy(person.name(), "member", project));
            if (person.lead()) {
                enforcer.addNamedGroupingPolicy("g2", person.name(), "lead");
            }
            if (person.operator()) {
                enforcer.addNamedGroupingPolicy("g2", person.name(), "operator");
            }
        }
    }

    @Override
    public BooleanSupplier prepare(Question question) {
        Object[] request = {
            question.caller().name(),
            question.action().name(),
            question.project(),
            question.projectCreator(),
            question.valid(),
            question.creator(),
            question.sliverCreator(),
            question.creatorIsMember()
        };
        return () -> enforcer.enforce(request);
    }

    private static String condition(Question.Action action) {
        return switch (action) {
            case CREATE_PROJECT -> "g2(r.sub, 'lead') || " + OPERATOR;
            case DELETE_PROJECT, MANAGE_OWNERS -> MAKER + " || " + OPERATOR;
            case MANAGE_MEMBERS -> OWNER;
            case READ -> MEMBER;
            case CREATE_SLICE -> "r.valid && " + MEMBER;
            case MODIFY_SLICE -> "r.valid && " + ownerOrMemberIf("r.sub == r.creator");
            case DELETE_SLICE -> ownerOrMemberIf("r.sub == r.creator && r.sub == r.inside");
            case DELETE_SLIVER -> ownerOrMemberIf("r.sub == r.creator");
            case STITCH -> "r.valid && " + ownerOrMemberIf("r.fellow || r.sub == r.creator");
        };
    }

    private static String ownerOrMemberIf(String condition) {
        return "(((" + condition + ") && " + LISTED + ") || " + OWNER + ")";
    }
}
