package io.github.keycloakentitlements.policy.cas;

import io.github.keycloakentitlements.policy.Request;
import io.github.keycloakentitlements.policy.cas.internal.FileMembers;
import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.policy.internal.Text;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a request for a resource of type {@code file}. */
final class FileRequests {
    private static final Map<String, FtpCommand> COMMANDS = Stream.of(FtpCommand.values())
            .collect(Collectors.toUnmodifiableMap(command -> Text.asciiLowerCase(command.name()), command -> command));

    private FileRequests() {}

    /** Empty for an action that no right allows. */
    static Optional<FileOperation> operation(Request request) {
        FileMembers.of(request).refuseIn(request);
        FilePath path = FilePath.parse(request.resourceId());
        Members properties = Members.ofResource(request);
        String action = Text.asciiLowerCase(request.action());
        return switch (action) {
            case "stor", "appe" -> Optional.of(FileOperation.store(path, existence(properties, "exists")));
            case "rnto" -> Optional.of(rename(path, properties));
            default ->
                Optional.ofNullable(COMMANDS.get(action))
                        .map(command -> FileOperation.of(command, path))
                        .or(() -> FileRight.named(action).map(right -> FileOperation.of(right, path)));
        };
    }

    private static FileOperation rename(FilePath from, Members properties) {
        FilePath to = FilePath.parse(properties.string("to"));
        Existence existence = existence(properties, "toExists");
        return properties.optionalBoolean("directory").orElse(false)
                ? FileOperation.renameDirectory(from, to, existence)
                : FileOperation.renameFile(from, to, existence);
    }

    private static Existence existence(Members properties, String name) {
        return properties
                .optionalBoolean(name)
                .map(exists -> exists ? Existence.EXISTS : Existence.ABSENT)
                .orElse(Existence.UNKNOWN);
    }
}
