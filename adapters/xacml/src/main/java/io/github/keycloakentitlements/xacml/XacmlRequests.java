package io.github.keycloakentitlements.xacml;

import static io.github.keycloakentitlements.policy.internal.Text.quote;
import static io.github.keycloakentitlements.xacml.Category.OURS;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.fabric.FabricGrants;
import io.github.keycloakentitlements.policy.fabric.FabricLanguage;
import io.github.keycloakentitlements.policy.fabric.Identity;
import io.github.keycloakentitlements.policy.fabric.Project;
import io.github.keycloakentitlements.policy.fabric.Role;
import io.github.keycloakentitlements.policy.fabric.Units;
import io.github.keycloakentitlements.policy.fabric.Validity;
import io.github.keycloakentitlements.policy.fabric.internal.FabricMembers;
import io.github.keycloakentitlements.policy.fabric.internal.FabricRequest;
import io.github.keycloakentitlements.policy.fabric.internal.IdentityClaims;
import io.github.keycloakentitlements.verifier.Access;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Turns a verified token and a request for a project, slice or sliver into an XACML request. */
public final class XacmlRequests {
    private static final String XACML_1 = "urn:oasis:names:tc:xacml:1.0:";
    private static final String CATEGORY = "urn:oasis:names:tc:xacml:3.0:attribute-category:";
    private static final List<String> PASSED_CLAIMS = List.of("eppn", "idp_name", "cert_subject_dn", "name", "email");

    private XacmlRequests() {}

    /**
     * The request, for a decision point of your own. That one does not know the site file's limits.
     *
     * @throws InvalidInputException if the token has expired, or the request cannot be understood
     */
    public static oasis.names.tc.xacml._3_0.core.schema.wd_17.Request of(Access access, Request request) {
        List<FabricGrants> unexpired = new ArrayList<>();
        Decision usable = access.decide(FabricGrants.class, grants -> {
            unexpired.add(grants);
            return Decision.permit(() -> "the token has not expired");
        });
        if (!usable.permitted()) {
            throw new InvalidInputException(usable.reason());
        }
        if (!FabricLanguage.standard().resourceTypes().contains(request.resourceType())) {
            throw new InvalidInputException(
                    "resource.type " + quote(request.resourceType()) + " is not project, slice or sliver");
        }
        FabricGrants grants = unexpired.get(0);
        FabricMembers.FOR_POLICIES.refuseIn(request);
        FabricRequest facts = new FabricRequest(request, grants::validityOf);
        Stream<Category> categories = Stream.of(
                subject(grants, access.claims()),
                new Category(CATEGORY + "action").text(XACML_1 + "action:action-id", request.action()),
                resource(grants, facts, FabricMembers.takesUnits(request))
                        .text(XACML_1 + "resource:resource-id", request.resourceId()),
                environment(facts));
        return new oasis.names.tc.xacml._3_0.core.schema.wd_17.Request(
                null, categories.map(Category::build).toList(), null, false, false);
    }

    /** The roles go as the token shows them, in either shape: the policies work out what they imply. */
    private static Category subject(FabricGrants grants, Claims claims) {
        Identity identity = grants.identity();
        Category subject = new Category(XACML_1 + "subject-category:access-subject")
                .text(XACML_1 + "subject:subject-id", identity.principal())
                .texts(OURS + "fabric_role", grants.roles())
                .texts(
                        OURS + "fabric_project",
                        grants.roles().stream()
                                .flatMap(role -> role instanceof Role.Member member
                                        ? Stream.of(member.project())
                                        : Stream.empty())
                                .toList())
                .texts(OURS + "affiliation", IdentityClaims.affiliations(claims.strings("affiliation")))
                .text(OURS + "institution", identity.institution())
                .text(OURS + "rank", identity.rank());
        PASSED_CLAIMS.forEach(
                claim -> subject.text(OURS + claim, claims.string(claim).orElse(null)));
        return subject;
    }

    private static Category resource(FabricGrants grants, FabricRequest facts, boolean takesUnits) {
        Project project = facts.project();
        Category resource = new Category(CATEGORY + "resource")
                .text(OURS + "auth_resource_type", facts.type())
                .text(OURS + "project", project.name())
                .text(OURS + "project_creator", project.creator())
                .texts(OURS + "project_tag", grants.tagsOf(project))
                .flag(OURS + "project_valid", project.validity() == Validity.VALID)
                .flag(OURS + "slice_valid", facts.slice().validity() == Validity.VALID)
                .text(OURS + "creator", facts.creator().orElse(null))
                .flag(OURS + "creator_is_member", facts.creatorIsMember())
                .flag(OURS + "sliver_creators_known", facts.sliverCreators().isPresent())
                .texts(OURS + "sliver_creator", facts.sliverCreators().orElse(List.of()));
        if (takesUnits) {
            List<Units> units = facts.demand().units();
            resource.texts(
                            OURS + "sliver_category",
                            units.stream().map(Units::category).toList())
                    .add(
                            OURS + "sliver_size",
                            "integer",
                            units.stream().map(Units::size).toList())
                    .add(
                            OURS + "sliver_count",
                            "integer",
                            units.stream().map(Units::count).toList());
        }
        return resource;
    }

    private static Category environment(FabricRequest facts) {
        List<String> time =
                facts.time().map(DateTimeFormatter.ISO_INSTANT::format).stream().toList();
        return new Category(CATEGORY + "environment")
                .text(OURS + "aggregate", facts.aggregate().orElse(null))
                .add(XACML_1 + "environment:current-dateTime", "dateTime", time);
    }
}
