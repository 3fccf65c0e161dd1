package io.github.keycloakentitlements.policy.cas;

import io.github.keycloakentitlements.policy.cas.internal.Need;
import io.github.keycloakentitlements.policy.cas.internal.RightsTree;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The most that a site lets an issuer hand out. */
final class Ceiling {
    static final Ceiling NONE =
            new Ceiling(List.of(new FileGrant(EnumSet.allOf(FileRight.class), FileName.parse("/*"))));

    private static final int MOST_SHOWN = 5;

    private final List<FileGrant> most;
    private final RightsTree tree;

    Ceiling(List<FileGrant> most) {
        this.most = List.copyOf(most);
        this.tree = RightsTree.of(most);
    }

    boolean allows(Need need) {
        return tree.find(need).isPresent();
    }

    boolean allowsAll(Set<FileRight> rights, FilePath path, Need.Target target) {
        return rights.stream().allMatch(right -> allows(new Need(right, path, target)));
    }

    @Override
    public String toString() {
        String rest = most.size() > MOST_SHOWN ? " and " + (most.size() - MOST_SHOWN) + " more" : "";
        return most.isEmpty()
                ? "nothing"
                : most.stream().limit(MOST_SHOWN).map(Text::quote).collect(Collectors.joining(", ", "", rest));
    }
}
