package io.github.keycloakentitlements.mapper.internal.groups;

import java.util.List;

/** The groups that a mapper reads: those within any root, or all if there is no root. */
public record Subtrees(List<GroupPath> roots) {
    /** Where FABRIC's groups live. It is fixed, so that every other mapper knows what to keep out of. */
    public static final GroupPath FABRIC = GroupPath.of("fabric");

    public static final GroupPath LEADS = FABRIC.child("project-leads");
    public static final GroupPath OPERATORS = FABRIC.child("facility-operators");
    public static final GroupPath PROJECTS = FABRIC.child("projects");

    /** Marks a deleted project, whose groups give nothing in any language. */
    public static final String DELETED = "fabric.deleted";

    public Subtrees {
        roots = List.copyOf(roots);
    }

    public boolean contains(Group group) {
        return roots.isEmpty() || roots.stream().anyMatch(group.path()::isWithin);
    }

    /** Any project lead can put anyone into FABRIC's subtree, so its grants count only under a root inside it. */
    public boolean grantsFrom(Group group) {
        if (group.path().isWithin(FABRIC)) {
            return roots.stream()
                    .anyMatch(root -> root.isWithin(FABRIC) && group.path().isWithin(root));
        }
        return contains(group);
    }
}
