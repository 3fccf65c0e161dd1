package io.github.keycloakentitlements.ftp.internal;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.policy.Decision;
import io.github.keycloakentitlements.policy.cas.FileGrants;
import io.github.keycloakentitlements.policy.cas.FileOperation;
import io.github.keycloakentitlements.policy.internal.InputLimit;
import io.github.keycloakentitlements.policy.internal.Text;
import io.github.keycloakentitlements.verifier.Access;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import org.apache.ftpserver.ftplet.FileSystemView;
import org.apache.ftpserver.ftplet.FtpException;
import org.apache.ftpserver.ftplet.FtpFile;
import org.apache.ftpserver.impl.FtpIoSession;
import org.apache.mina.core.session.IoSession;
import org.jspecify.annotations.Nullable;

/**
 * One login: its token and its working directory. As FtpServer's view of the disk it holds only the one file that the
 * running command was allowed, whatever name is asked for. No second reading of a path can therefore reach another.
 */
final class Visitor implements FileSystemView {
    private static final Decision UNEXPIRED = Decision.permit(() -> "the token has not expired");

    private final FtpIoSession session;
    private final Access access;
    private final ServedFolder folder;
    private DiskFile directory;
    private @Nullable DiskFile allowed;

    Visitor(FtpIoSession session, Access access, ServedFolder folder) {
        this.session = session;
        this.access = access;
        this.folder = folder;
        this.directory = folder.top();
    }

    static Visitor of(FtpIoSession session) throws Refusal {
        if (session.getFileSystemView() instanceof Visitor visitor) {
            return visitor;
        }
        throw new Refusal(530, "Not logged in.");
    }

    static boolean hasUnexpiredToken(IoSession session) {
        return new FtpIoSession(session, null).getFileSystemView() instanceof Visitor visitor && visitor.isUnexpired();
    }

    String name() {
        return access.subject().map(Text::quote).orElse("(no subject)");
    }

    ServedFolder folder() {
        return folder;
    }

    void requireUnexpiredToken() throws Refusal {
        if (!isUnexpired()) {
            throw new Refusal(530, "The token expired at " + access.expiresAt() + ". Log in with a new one.");
        }
    }

    /** The real place of a name that the client sent. */
    DiskFile locate(String command, String name, ServedFolder.LastLink lastLink) throws Refusal {
        if (name.length() > InputLimit.NAME.most()) {
            throw new Refusal(553, InputLimit.NAME.exceededBy("The path") + ".");
        }
        try {
            return folder.resolve(directory, name, lastLink);
        } catch (IOException | InvalidPathException e) {
            throw denied(command, name, "deny: " + e);
        }
    }

    void require(String command, String name, FileOperation operation) throws Refusal {
        Decision decision = access.can(operation);
        if (!decision.permitted()) {
            throw denied(command, name, decision.toString());
        }
        note(command, name, decision.toString());
    }

    /** Lets the commands of FtpServer see this file, or with null none. */
    void show(@Nullable DiskFile file) {
        allowed = file;
    }

    @Override
    public FtpFile getFile(String name) throws FtpException {
        return allowedFile();
    }

    @Override
    public boolean changeWorkingDirectory(String name) throws FtpException {
        DiskFile target = allowedFile();
        if (!target.isDirectory()) {
            return false;
        }
        directory = target;
        return true;
    }

    @Override
    public FtpFile getHomeDirectory() {
        return folder.top();
    }

    @Override
    public FtpFile getWorkingDirectory() {
        return directory;
    }

    @Override
    public boolean isRandomAccessible() {
        return true;
    }

    @Override
    public void dispose() {
        allowed = null;
    }

    private boolean isUnexpired() {
        return access.decide(FileGrants.class, grants -> UNEXPIRED).permitted();
    }

    private DiskFile allowedFile() throws FtpException {
        if (allowed == null) {
            throw new FtpException("no file was authorized for this command");
        }
        return allowed;
    }

    /** The reason goes to the log alone: it could tell what exists, or where a link leads. */
    private Refusal denied(String command, String name, String reason) {
        note(command, name, reason);
        return new Refusal(550, "Permission denied: " + command + " " + quote(name) + ".");
    }

    private void note(String command, String name, String outcome) {
        Audit.note(session, name() + " " + command + " " + quote(name) + " " + outcome);
    }
}
