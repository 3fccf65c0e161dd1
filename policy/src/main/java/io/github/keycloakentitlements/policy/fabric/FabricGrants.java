package io.github.keycloakentitlements.policy.fabric;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.Claims;
import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.Explanation;
import io.github.keycloakentitlements.policy.Grants;
import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.fabric.internal.FabricRequest;
import io.github.keycloakentitlements.policy.fabric.internal.FabricSection;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What one person may do in FABRIC. Immutable. Each decision has the detail {@code rule}. The methods whose names
 * start with {@code can} change nothing; {@link #reserve}, {@link #modify} and {@link #release} also keep a ledger.
 *
 * <pre>{@code access.decide(FabricGrants.class, fabric -> fabric.reserve(slice, "vm-1", demand, ledger))}</pre>
 */
public final class FabricGrants implements Grants {
    private final Bearer caller;
    private final Rules rules;
    private final Charges charges;

    FabricGrants(Claims claims, FabricSection site) {
        caller = new Bearer(claims, site);
        rules = new Rules(caller);
        charges = new Charges(caller, site.limits());
    }

    /** The roles that the token shows, without those that they imply. */
    public Set<Role> roles() {
        return caller.roles();
    }

    public Identity identity() {
        return caller.identity();
    }

    /** The project's tags: those of the service's records if it keeps any, else those in the token. */
    public Set<String> tagsOf(Project project) {
        return caller.tagsOf(project);
    }

    /**
     * A project's validity as far as the token shows it, for a service that keeps no record of that. It is invalid if
     * the caller is the lead who created it, and their token comes from Keycloak and does not name it.
     */
    public Validity validityOf(ProjectName project, @Nullable String creator) {
        return caller.showsEnded(project, creator) ? Validity.INVALID : Validity.VALID;
    }

    /** Whether the person has this role. An owner is a member, and an operator owns every project. */
    public Decision has(Role required) {
        for (Role role : rolesThatGive(required)) {
            if (caller.roles().contains(role)) {
                return Decision.permit(() -> "granted by the role " + quote(role));
            }
        }
        return Decision.deny(() -> "neither the role " + quote(required) + " nor one that implies it is held");
    }

    public Decision canCreateProject() {
        return rules.createProject();
    }

    public Decision canDeleteProject(Project project) {
        return rules.deleteProject(project);
    }

    /** Whether they may add and remove owners. */
    public Decision canManageOwners(Project project) {
        return rules.manageOwners(project);
    }

    /** Whether they may add and remove members. */
    public Decision canManageMembers(Project project) {
        return rules.manageMembers(project);
    }

    /** Whether they may set the expiry and the tags of projects. */
    public Decision canSetTerms() {
        return rules.setTerms();
    }

    /** Whether they may read the project, and any slice or sliver in it. */
    public Decision canRead(Project project) {
        return rules.read(project);
    }

    public Decision canCreateSlice(Project project) {
        return rules.createSlice(project.slice(null, Validity.VALID));
    }

    public Decision canModifySlice(Slice slice) {
        return rules.modifySlice(slice);
    }

    /** @param sliverCreators the creators of all the slivers that are in it */
    public Decision canDeleteSlice(Slice slice, Collection<String> sliverCreators) {
        return rules.deleteSlice(slice, sliverCreators);
    }

    /** Whether a new sliver would be permitted now. It holds nothing back: another request may take the units. */
    public Decision canCreateSliver(Slice slice, Demand demand, Ledger ledger) {
        Sliver sliver = slice.sliver("new", null);
        return then(rules.createSliver(slice), ledger, book -> charges.refusalToCreate(sliver, demand, book));
    }

    /** Whether the sliver could now be changed to hold this demand. It holds nothing back. */
    public Decision canModifySliver(Sliver sliver, Demand demand, Ledger ledger) {
        return then(rules.modifySliver(sliver), ledger, book -> charges.refusalToChange(sliver, demand, book));
    }

    public Decision canDeleteSliver(Sliver sliver) {
        return rules.deleteSliver(sliver);
    }

    /**
     * Whether they may change this sliver as far as is needed to connect another to it.
     *
     * @param creatorIsMember whether its creator is a member of the project now
     */
    public Decision canStitch(Sliver sliver, boolean creatorIsMember) {
        return rules.stitch(sliver, creatorIsMember);
    }

    /**
     * Checks a new sliver and, if it is permitted, charges it to the caller in the same step. The same call again is
     * permitted, and takes nothing more.
     *
     * @throws LedgerUnavailableException if the ledger's store fails
     */
    public Decision reserve(Slice slice, String sliverId, Demand demand, Ledger ledger) {
        Sliver sliver = slice.sliver(sliverId, null);
        return then(rules.createSliver(slice), ledger, book -> charges.reserve(sliver, demand, book));
    }

    /**
     * Checks a change and, if it is permitted, has the sliver hold this demand in place of all that it held.
     *
     * @throws LedgerUnavailableException if the ledger's store fails
     */
    public Decision modify(Sliver sliver, Demand demand, Ledger ledger) {
        return then(rules.modifySliver(sliver), ledger, book -> charges.modify(sliver, demand, book));
    }

    /**
     * Checks a deletion and, if it is permitted, frees what the sliver holds, if anything.
     *
     * @throws LedgerUnavailableException if the ledger's store fails
     */
    public Decision release(Sliver sliver, Ledger ledger) {
        return then(rules.deleteSliver(sliver), ledger, book -> charges.release(sliver, book));
    }

    @Override
    public Decision decide(Request request) {
        return new Dispatcher(rules, charges, new FabricRequest(request, this::validityOf)).decide();
    }

    @Override
    public Explanation explain() {
        return caller.explain();
    }

    private static Decision then(Decision byRules, Ledger ledger, Function<Ledger.Book, Optional<Decision>> refusal) {
        return byRules.permitted() ? ledger.atomically(refusal).orElse(byRules) : byRules;
    }

    private static List<Role> rolesThatGive(Role role) {
        if (role instanceof Role.Member member) {
            return List.of(role, new Role.Owner(member.project()), Role.Global.FACILITY_OPERATOR);
        }
        return role instanceof Role.Owner ? List.of(role, Role.Global.FACILITY_OPERATOR) : List.of(role);
    }
}
