package io.github.keycloakentitlements.xacml;

import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.internal.Text;
import io.github.keycloakentitlements.verifier.Access;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import oasis.names.tc.xacml._3_0.core.schema.wd_17.Advice;
import oasis.names.tc.xacml._3_0.core.schema.wd_17.DecisionType;
import oasis.names.tc.xacml._3_0.core.schema.wd_17.PolicySet;
import oasis.names.tc.xacml._3_0.core.schema.wd_17.Response;
import oasis.names.tc.xacml._3_0.core.schema.wd_17.Result;
import oasis.names.tc.xacml._3_0.core.schema.wd_17.Target;
import org.ow2.authzforce.core.pdp.api.io.PdpEngineInoutAdapter;
import org.ow2.authzforce.core.pdp.impl.DefaultEnvironmentProperties;
import org.ow2.authzforce.core.pdp.impl.PdpEngineConfiguration;
import org.ow2.authzforce.core.pdp.impl.io.PdpEngineAdapters;
import org.ow2.authzforce.core.xmlns.pdp.Pdp;
import org.ow2.authzforce.core.xmlns.pdp.StaticPolicyProvider;
import org.ow2.authzforce.core.xmlns.pdp.TopLevelPolicyElementRef;

/**
 * FABRIC's policy set and a site's own policies, in an embedded AuthzForce. A denial by any of them stands, so a site's
 * policies can only take away. Build one and share it between threads.
 */
public final class XacmlPolicies implements AutoCloseable {
    private static final int MOST_FILES = 100;
    private static final int MOST_CHAINED_VARIABLES = 20;
    private static final String ROOT = Category.OURS + "site";
    private static final String DENY_OVERRIDES =
            "urn:oasis:names:tc:xacml:3.0:policy-combining-algorithm:deny-overrides";

    private final PdpEngineInoutAdapter<oasis.names.tc.xacml._3_0.core.schema.wd_17.Request, Response> engine;

    private XacmlPolicies(List<Serializable> policies) throws IOException {
        PolicySet root = new PolicySet(
                null, null, null, new Target(null), policies, null, null, ROOT, "1.0", DENY_OVERRIDES, null);
        Pdp settings = new Pdp(
                null,
                null,
                null,
                null,
                List.of(new StaticPolicyProvider(List.of(root), false)),
                new TopLevelPolicyElementRef(ROOT, null, true),
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                /* maxIntegerValue */ BigInteger.valueOf(Long.MAX_VALUE),
                /* maxVariableRefDepth */ BigInteger.valueOf(MOST_CHAINED_VARIABLES),
                null,
                null);
        engine = PdpEngineAdapters.newXacmlJaxbInoutAdapter(
                new PdpEngineConfiguration(settings, new DefaultEnvironmentProperties()));
    }

    /**
     * FABRIC's policy set with these files, each a Policy or a PolicySet.
     *
     * @throws InvalidInputException if one cannot be read, or AuthzForce refuses it
     */
    public static XacmlPolicies fabricWith(Path... sitePolicies) {
        if (sitePolicies.length > MOST_FILES) {
            throw new InvalidInputException(
                    "there are more than " + MOST_FILES + " policy files: join some in a PolicySet");
        }
        List<Serializable> policies = Stream.concat(
                        Stream.of(PolicyFiles.fabric()), Stream.of(sitePolicies).map(PolicyFiles::read))
                .toList();
        try {
            return new XacmlPolicies(policies);
        } catch (IOException | IllegalArgumentException e) {
            StringJoiner causes = new StringJoiner(": ");
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                causes.add(cause.getMessage());
            }
            throw new InvalidInputException(
                    Text.printable("AuthzForce refuses " + Arrays.toString(sitePolicies) + ": " + causes), e);
        }
    }

    /**
     * Permits what both the policies and {@link Access#decide(Request)}, which knows the site file's limits, permit.
     * A request that cannot be understood is denied, with the detail {@code error}.
     */
    public Decision decide(Access access, Request request) {
        Decision builtIn = access.decide(request);
        if (!builtIn.permitted()) {
            return builtIn;
        }
        Decision byPolicies = decideByPolicies(access, request);
        return byPolicies.permitted() ? builtIn : byPolicies;
    }

    /**
     * Asks the XACML policies alone, without the site file's limits: for use before reserving in a ledger, which checks
     * those. The detail {@code advice} lists the ids of the policies' advice.
     */
    public Decision decideByPolicies(Access access, Request request) {
        try {
            return decisionOf(engine.evaluate(XacmlRequests.of(access, request))
                    .getResults()
                    .get(0));
        } catch (InvalidInputException e) {
            return Decision.error(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public void close() throws IOException {
        engine.close();
    }

    private static Decision decisionOf(Result result) {
        List<String> advice = result.getAssociatedAdvice() == null
                ? List.of()
                : result.getAssociatedAdvice().getAdvices().stream()
                        .map(Advice::getAdviceId)
                        .toList();
        String status = result.getStatus() == null ? null : result.getStatus().getStatusMessage();
        String answer = "the XACML policies answer " + result.getDecision().value()
                + (advice.isEmpty() ? "" : ", advising " + String.join(", ", advice))
                + (status == null ? "" : ": " + status);
        if (result.getDecision() != DecisionType.PERMIT) {
            return Decision.deny(() -> answer).with("advice", advice);
        }
        if (result.getObligations() != null
                && !result.getObligations().getObligations().isEmpty()) {
            return Decision.deny(() -> answer + ", but with an obligation, which nothing here can fulfil")
                    .with("advice", advice);
        }
        return Decision.permit(() -> answer).with("advice", advice);
    }
}
