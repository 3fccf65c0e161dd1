package io.github.keycloakentitlements.policy.fabric.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.fabric.Demand;
import io.github.keycloakentitlements.policy.fabric.Holding;
import io.github.keycloakentitlements.policy.fabric.Identity;
import io.github.keycloakentitlements.policy.fabric.Ledger;
import io.github.keycloakentitlements.policy.fabric.Project;
import io.github.keycloakentitlements.policy.fabric.ProjectName;
import io.github.keycloakentitlements.policy.fabric.Rank;
import io.github.keycloakentitlements.policy.fabric.Slice;
import io.github.keycloakentitlements.policy.fabric.Sliver;
import io.github.keycloakentitlements.policy.fabric.Units;
import io.github.keycloakentitlements.policy.fabric.Validity;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.policy.internal.Text;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads FABRIC's types out of a request. Each method throws {@link InvalidInputException} with the place of a bad value. */
public final class FabricRequest {
    private final Request request;
    private final Members resource;
    private final Members context;
    private final BiFunction<ProjectName, @Nullable String, Validity> unstated;

    /** @param unstated gives the validity of a project, by its name and creator, where the request does not */
    public FabricRequest(Request request, BiFunction<ProjectName, @Nullable String, Validity> unstated) {
        FabricMembers.of(request).refuseIn(request);
        this.unstated = unstated;
        this.request = request;
        this.resource = Members.ofResource(request);
        this.context = Members.ofContext(request);
    }

    public String type() {
        return request.resourceType();
    }

    public String action() {
        return request.action();
    }

    /** The resource itself, or the project that it is in. */
    public Project project() {
        boolean itself = type().equals("project");
        ProjectName name = itself ? new ProjectName(request.resourceId()) : resource.as("project", ProjectName::new);
        String creator =
                resource.optionalString(itself ? "creator" : "projectCreator").orElse(null);
        return new Project(
                name,
                creator,
                resource.has("projectValid") ? validity("projectValid") : unstated.apply(name, creator),
                resource.limiting("projectTags", InputLimit.PROJECT_TAGS)
                        .optionalStrings("projectTags")
                        .map(Set::copyOf)
                        .orElse(null));
    }

    /** The resource itself, or the slice that it is in. */
    public Slice slice() {
        return project().slice(type().equals("slice") ? creator().orElse(null) : null, validity("sliceValid"));
    }

    public Sliver sliver() {
        return slice().sliver(request.resourceId(), creator().orElse(null));
    }

    public Optional<String> creator() {
        return resource.optionalString("creator");
    }

    public Optional<List<String>> sliverCreators() {
        return resource.optionalStrings("sliverCreators");
    }

    public boolean creatorIsMember() {
        return resource.optionalBoolean("creatorIsMember").orElse(false);
    }

    public Optional<Instant> time() {
        return context.optional("time", FabricRequest::instant);
    }

    public Optional<String> aggregate() {
        return context.optionalString("aggregate");
    }

    public Demand demand() {
        Demand demand = Demand.of(askedUnits());
        demand = time().map(demand::on).orElse(demand);
        demand = context.optional("aggregate", demand::at).orElse(demand);
        if (context.values().get("available") instanceof Map) {
            Members byCategory = context.object("available");
            Set<String> asked = demand.units().stream().map(Units::category).collect(Collectors.toSet());
            for (String category : byCategory.values().keySet()) {
                long count = byCategory.wholeNumber(category, 0, Long.MAX_VALUE);
                demand = asked.contains(category) ? demand.withAvailable(category, count) : demand;
            }
        } else if (context.has("available")) {
            if (demand.units().stream().map(Units::category).distinct().count() > 1) {
                throw context.invalid(
                        "available", "must be an object with a number for each category, since several are asked for");
            }
            demand = demand.withAvailable(
                    demand.units().get(0).category(), context.wholeNumber("available", 0, Long.MAX_VALUE));
        }
        return demand;
    }

    /** Null if the request does not say what is held, which is not the same as an empty list. */
    public Ledger.@Nullable Book held() {
        if (!context.has("held")) {
            return null;
        }
        MemoryBook book = new MemoryBook();
        List<Holding> own = new ArrayList<>();
        for (Members entry : context.limiting("held", InputLimit.HOLDINGS).objects("held")) {
            Holding holding = holding(entry);
            if (holding.sliver().equals(request.resourceId())) {
                own.add(holding);
                InputLimit.UNIT_KINDS.require(own.size(), "the sliver's own part of context.held");
                if (!own.get(0).holder().equals(holding.holder())) {
                    throw entry.invalid("id", "is that of an earlier entry, which is charged to someone else");
                }
            }
            book.add(holding);
        }
        return book;
    }

    private List<Units> askedUnits() {
        if (!resource.has("units")) {
            return List.of(units(resource));
        }
        if (resource.has("category") || resource.has("size") || resource.has("count")) {
            throw resource.invalid("units", "stands in place of category, size and count, not beside them");
        }
        List<Units> units =
                resource.objects("units").stream().map(FabricRequest::units).toList();
        if (units.isEmpty()) {
            throw resource.invalid("units", "is empty");
        }
        return units;
    }

    private Validity validity(String name) {
        return resource.optionalBoolean(name).orElse(true) ? Validity.VALID : Validity.INVALID;
    }

    private static Holding holding(Members entry) {
        FabricMembers.refuseNearMissesInHolding(entry);
        Identity holder = new Identity(
                entry.as("principal", FabricRequest::exact),
                entry.optionalString("institution").orElse(null),
                entry.optional("affiliation", Rank::parse).orElse(null),
                entry.optionalString("idp").orElse(null));
        return new Holding(
                entry.string("id"),
                holder,
                entry.as("project", ProjectName::new),
                entry.optional("aggregate", name -> name.isBlank() ? "" : exact(name))
                        .filter(name -> !name.isEmpty())
                        .orElse(null),
                units(entry));
    }

    /** A holding under a name that no request can have would count towards no limit. */
    private static String exact(String name) {
        if (name.isEmpty() || !name.equals(Text.trim(name))) {
            throw new InvalidInputException(quote(name) + " is empty or has a blank at one end");
        }
        return name;
    }

    private static Units units(Members json) {
        long size = json.wholeNumber("size", 0, Long.MAX_VALUE);
        int count = (int) json.wholeNumber("count", 1, Integer.MAX_VALUE);
        return json.as("category", category -> new Units(category, size, count));
    }

    private static Instant instant(String text) {
        try {
            OffsetDateTime time = OffsetDateTime.parse(text.replace(' ', 'T'));
            if (time.getYear() < 1 || time.getYear() > 9999) {
                throw new InvalidInputException(quote(text) + " is not in the years 1 to 9999");
            }
            return time.toInstant();
        } catch (DateTimeException e) {
            throw new InvalidInputException(quote(text) + " is not a time with its zone, as 2027-05-03T14:00:00Z", e);
        }
    }
}
