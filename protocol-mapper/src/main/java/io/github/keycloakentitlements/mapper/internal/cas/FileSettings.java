package io.github.keycloakentitlements.mapper.internal.cas;

import io.github.keycloakentitlements.mapper.internal.groups.Held;
import io.github.keycloakentitlements.mapper.internal.groups.Person;
import io.github.keycloakentitlements.mapper.internal.groups.Remembered;
import io.github.keycloakentitlements.mapper.internal.groups.Subtrees;
import io.github.keycloakentitlements.mapper.internal.settings.Setting;
import io.github.keycloakentitlements.mapper.internal.settings.SharedSettings;
import io.github.keycloakentitlements.policy.cas.FileGrant;
import io.github.keycloakentitlements.policy.cas.FileName;
import io.github.keycloakentitlements.policy.cas.FilePath;
import io.github.keycloakentitlements.policy.cas.internal.StoredFileRight;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Which file rights one mapper reads, and the subtrees that it may release. */
public record FileSettings(Subtrees subtrees, List<FileName> released) {
    private static final Setting RELEASE = SharedSettings.release(
            "Hosts and subtrees to release",
            "Rights are cut down to these: one a row, as /store, files.example.org or ftp://files.example.org/store. "
                    + "A grant on /*, released for /store, becomes /store/*. Empty means everything.");

    private static final List<FileName> EVERYTHING = List.of(FileName.parse("/*"));
    private static final Remembered<FileGrant> GRANTS = new Remembered<>(FileGrant.class, StoredFileRight::parse);

    public static final List<Setting> FORM = List.of(SharedSettings.GROUPS, RELEASE);

    public static FileSettings of(Map<String, String> config) {
        List<FileName> released = RELEASE.list(config, FileSettings::subtreeOf);
        return new FileSettings(SharedSettings.subtrees(config), released.isEmpty() ? EVERYTHING : released);
    }

    /** The person's grants, each cut down to what is released. */
    public List<Held<FileGrant>> releasedGrants(Person person) {
        List<Held<FileGrant>> grants = person.grants(StoredFileRight.ATTRIBUTE, subtrees, GRANTS);
        if (released.equals(EVERYTHING)) {
            return grants;
        }
        List<Held<FileGrant>> parts = new ArrayList<>();
        for (Held<FileGrant> held : grants) {
            for (FileName subtree : released) {
                held.value()
                        .name()
                        .intersect(subtree)
                        .map(name -> new FileGrant(held.value().rights(), name))
                        .ifPresent(part -> parts.add(new Held<>(part, held.group(), held.until())));
            }
        }
        return parts;
    }

    private static FileName subtreeOf(String row) {
        String host = row.replaceFirst("(?i)^ftp://", "");
        FilePath path = host.contains("/") ? FileName.parse(row).path() : new FilePath(Optional.of(host), List.of());
        return new FileName(path, true);
    }
}
