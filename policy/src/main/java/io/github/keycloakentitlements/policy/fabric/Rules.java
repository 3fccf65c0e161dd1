package io.github.keycloakentitlements.policy.fabric;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.Decision;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** FABRIC's rules, in their order. What an owner or a member is, is in {@link Standing}. Limits come after these. */
final class Rules {
    private final Bearer caller;

    Rules(Bearer caller) {
        this.caller = caller;
    }

    Decision createProject() {
        return Rule.LEAD_CREATES_PROJECT.permitIf(caller.isLead() || caller.isOperator(), this::globalRole);
    }

    Decision deleteProject(Project project) {
        return makerOrOperator(Rule.MAKER_DELETES_PROJECT, Rule.OPERATOR_DELETES_PROJECT, project);
    }

    Decision manageOwners(Project project) {
        return makerOrOperator(Rule.MAKER_MANAGES_OWNERS, Rule.OPERATOR_MANAGES_OWNERS, project);
    }

    Decision manageMembers(Project project) {
        Standing standing = caller.in(project);
        return Rule.OWNER_MANAGES_MEMBERS.permitIf(standing.isOwner(), standing, project);
    }

    Decision setTerms() {
        return Rule.OPERATOR_SETS_TERMS.permitIf(caller.isOperator(), this::globalRole);
    }

    Decision read(Project project) {
        return member(Rule.MEMBER_READS, project);
    }

    Decision createSlice(Slice slice) {
        return whileValid(slice, member(Rule.MEMBER_CREATES_SLICE, slice.project()));
    }

    Decision createSliver(Slice slice) {
        return whileValid(slice, member(Rule.MEMBER_CREATES_SLIVER, slice.project()));
    }

    Decision modifySliver(Sliver sliver) {
        return whileValid(sliver.slice(), deleteSliver(sliver));
    }

    Decision deleteSliver(Sliver sliver) {
        return ownerOrOwn(
                Rule.OWNER_CHANGES_ANY_SLIVER, Rule.MEMBER_CHANGES_OWN_SLIVER, sliver.project(), sliver.creator());
    }

    Decision stitch(Sliver sliver, boolean creatorIsMember) {
        Project project = sliver.project();
        Standing standing = caller.in(project);
        if (standing != Standing.MEMBER || caller.is(sliver.creator())) {
            return modifySliver(sliver);
        }
        return whileValid(
                sliver.slice(),
                Rule.MEMBERS_STITCH.permitIf(
                        creatorIsMember,
                        () -> standing.in(project)
                                + (creatorIsMember
                                        ? ", as is the sliver's creator"
                                        : ", but the sliver's creator is not known to be")));
    }

    Decision modifySlice(Slice slice) {
        return whileValid(
                slice,
                ownerOrOwn(
                        Rule.OWNER_CHANGES_ANY_SLICE,
                        Rule.MEMBER_MODIFIES_OWN_SLICE,
                        slice.project(),
                        slice.creator()));
    }

    Decision deleteSlice(Slice slice, @Nullable Collection<String> sliverCreators) {
        Decision decision = ownerOrOwn(
                Rule.OWNER_CHANGES_ANY_SLICE, Rule.MEMBER_DELETES_OWN_SLICE, slice.project(), slice.creator());
        if (!decision.permitted() || caller.in(slice.project()).isOwner()) {
            return decision;
        }
        if (sliverCreators == null) {
            return Rule.MEMBER_DELETES_OWN_SLICE.deny(
                    () -> "sliverCreators is missing, so what is inside is not known");
        }
        for (String creator : sliverCreators) {
            if (!caller.is(creator)) {
                return Rule.MEMBER_DELETES_OWN_SLICE.deny(
                        () -> "it holds a sliver of " + quote(String.valueOf(creator)));
            }
        }
        return decision;
    }

    private Decision member(Rule rule, Project project) {
        Standing standing = caller.in(project);
        return rule.permitIf(standing.isMember(), standing, project);
    }

    private Decision makerOrOperator(Rule forMaker, Rule forOperator, Project project) {
        Standing standing = caller.in(project);
        return switch (standing) {
            case MAKER -> forMaker.permit(standing, project);
            case OPERATOR -> forOperator.permit(standing, project);
            default ->
                forMaker.deny(
                        () -> "the caller is neither a lead who created " + quote(project.name()) + " nor an operator");
        };
    }

    private Decision ownerOrOwn(Rule forOwner, Rule forCreator, Project project, @Nullable String creator) {
        Standing standing = caller.in(project);
        if (standing != Standing.MEMBER) {
            return (standing.isOwner() ? forOwner : forCreator).permitIf(standing.isOwner(), standing, project);
        }
        boolean own = caller.is(creator);
        return forCreator.permitIf(
                own,
                () -> standing.in(project)
                        + (own ? ", and created it" : ", but no owner, and is not recorded as its creator"));
    }

    private Decision whileValid(Slice slice, Decision decision) {
        if (decision.permitted() && slice.project().validity() == Validity.INVALID) {
            Project project = slice.project();
            return Rule.ONLY_WHILE_VALID.deny(() -> "the project " + quote(project.name()) + " is invalid"
                    + (caller.showsEnded(project.name(), project.creator())
                            ? "; its creator's token does not name it, so it has ended or is newer than the token"
                            : ""));
        }
        if (decision.permitted() && slice.validity() == Validity.INVALID) {
            return Rule.ONLY_WHILE_VALID.deny(() -> "the slice is invalid");
        }
        return decision;
    }

    private String globalRole() {
        if (caller.isOperator()) {
            return "the caller is a facility operator";
        }
        return caller.isLead() ? "the caller is a project lead" : "the caller is neither a lead nor an operator";
    }
}
