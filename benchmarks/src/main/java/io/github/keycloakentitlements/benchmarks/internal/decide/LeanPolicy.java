package io.github.keycloakentitlements.benchmarks.internal.decide;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The least XACML that decides the mix: one flat policy with no advice and no variables, over roles that the request
 * has already sorted by kind. What it does not permit is not applicable.
 */
final class LeanPolicy {
    static final String CATEGORY = "urn:oasis:names:tc:xacml:3.0:attribute-category:resource";

    private static final String FUNCTION = "urn:oasis:names:tc:xacml:1.0:function:";
    private static final String TYPE = "http://www.w3.org/2001/XMLSchema#";
    private static final String MAKER = apply("and", flag("lead"), share("subject", "project-creator"));
    private static final String OWNER = apply("or", flag("operator"), share("project", "owns"), MAKER);
    private static final String LISTED = share("project", "member-of");
    private static final String MEMBER = apply("or", LISTED, OWNER);
    private static final String CREATOR = share("subject", "creator");

    private LeanPolicy() {}

    static String xml() {
        return """
                <PolicySet xmlns="urn:oasis:names:tc:xacml:3.0:core:schema:wd-17" PolicySetId="root" Version="1"
                    PolicyCombiningAlgId="urn:oasis:names:tc:xacml:1.0:policy-combining-algorithm:first-applicable">
                  <Target/>
                  <Policy PolicyId="rules" Version="1"
                      RuleCombiningAlgId="urn:oasis:names:tc:xacml:1.0:rule-combining-algorithm:first-applicable">
                    <Target/>%s
                  </Policy>
                </PolicySet>""".formatted(Stream.of(Question.Action.values()).map(LeanPolicy::rule).collect(Collectors.joining()));
    }

    private static String rule(Question.Action action) {
        return """
                <Rule RuleId="%1$s" Effect="Permit">
                  <Target><AnyOf><AllOf><Match MatchId="%2$sstring-equal">
                    <AttributeValue DataType="%3$sstring">%1$s</AttributeValue>%4$s
                  </Match></AllOf></AnyOf></Target>
                  <Condition>%5$s</Condition>
                </Rule>""".formatted(action, FUNCTION, TYPE, attribute("action", "string"), condition(action));
    }

    private static String condition(Question.Action action) {
        return switch (action) {
            case CREATE_PROJECT -> apply("or", flag("lead"), flag("operator"));
            case DELETE_PROJECT, MANAGE_OWNERS -> apply("or", flag("operator"), MAKER);
            case MANAGE_MEMBERS -> OWNER;
            case READ -> MEMBER;
            case CREATE_SLICE -> whileValid(MEMBER);
            case MODIFY_SLICE -> whileValid(ownerOrMemberIf(CREATOR));
            case DELETE_SLICE -> ownerOrMemberIf(apply("and", CREATOR, share("subject", "sliver-creator")));
            case DELETE_SLIVER -> ownerOrMemberIf(CREATOR);
            case STITCH -> whileValid(ownerOrMemberIf(apply("or", flag("creator-is-member"), CREATOR)));
        };
    }

    private static String whileValid(String condition) {
        return apply("and", flag("valid"), condition);
    }

    private static String ownerOrMemberIf(String condition) {
        return apply("or", apply("and", LISTED, condition), OWNER);
    }

    private static String flag(String name) {
        return apply("boolean-one-and-only", attribute(name, "boolean"));
    }

    private static String share(String single, String bag) {
        return apply("string-is-in", apply("string-one-and-only", attribute(single, "string")), attribute(bag, "string"));
    }

    private static String apply(String function, String... arguments) {
        return "<Apply FunctionId='" + FUNCTION + function + "'>" + String.join("", arguments) + "</Apply>";
    }

    private static String attribute(String name, String type) {
        return "<AttributeDesignator Category='%s' AttributeId='%s' DataType='%s%s' MustBePresent='false'/>"
                .formatted(CATEGORY, name, TYPE, type);
    }
}
