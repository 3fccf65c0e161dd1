package io.github.keycloakentitlements.ftp.internal;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.ftpserver.ftplet.DataConnection;
import org.apache.ftpserver.impl.FtpIoSession;
import org.apache.ftpserver.impl.FtpServerContext;
import org.apache.ftpserver.impl.IODataConnectionFactory;
import org.apache.ftpserver.impl.ServerDataConnectionFactory;

/** The data connections of one login. A command touches its file only after one has opened, so this is the last check. */
final class DataConnections extends IODataConnectionFactory {
    private static final String SESSION_ATTRIBUTE = FtpIoSession.ATTRIBUTE_PREFIX + "data-connection";

    private final Visitor visitor;
    private final FtpIoSession session;
    private volatile boolean closed;
    private CompletableFuture<Boolean> ended = new CompletableFuture<>();

    private DataConnections(FtpServerContext context, FtpIoSession session, Visitor visitor) {
        super(context, session);
        this.session = session;
        this.visitor = visitor;
    }

    /** Keeps what {@code PROT} and {@code MODE} have chosen. */
    static void install(FtpServerContext context, FtpIoSession session, Visitor visitor) {
        ServerDataConnectionFactory earlier = session.getDataConnection();
        earlier.closeDataConnection();
        DataConnections own = new DataConnections(context, session, visitor);
        own.setServerControlAddress(((InetSocketAddress) session.getLocalAddress()).getAddress());
        own.setSecure(earlier.isSecure());
        own.setZipMode(earlier.isZipMode());
        session.setAttribute(SESSION_ATTRIBUTE, own);
    }

    /** FtpServer closes a connection from a stranger but reports success, and {@code STOR} would then empty the file. */
    @Override
    public DataConnection openConnection() throws Exception {
        closed = false;
        DataConnection connection = super.openConnection();
        if (closed) {
            throw new IOException("the data connection came from another address");
        }
        visitor.requireUnexpiredToken();
        watch(bytesMoved());
        return connection;
    }

    @Override
    public synchronized void closeDataConnection() {
        closed = true;
        ended.complete(true);
        super.closeDataConnection();
    }

    /** Ends a transfer that stands still. FtpServer would wait for ever to write, and to read in active mode. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for the check.
    private synchronized void watch(long moved) {
        int seconds = session.getListener().getDataConnectionConfiguration().getIdleTime();
        ended = new CompletableFuture<Boolean>().completeOnTimeout(false, seconds, TimeUnit.SECONDS);
        ended.thenAccept(inTime -> {
            if (!inTime) {
                // Closing can block, and all timers share one thread.
                Thread check = new Thread(() -> checkProgress(moved), "ftp-transfer-check");
                check.setDaemon(true);
                check.start();
            }
        });
    }

    private synchronized void checkProgress(long moved) {
        if (closed) {
            return;
        }
        if (bytesMoved() == moved) {
            Audit.note(session, "a transfer stood still, and is ended");
            closeDataConnection();
        } else {
            watch(bytesMoved());
        }
    }

    private long bytesMoved() {
        return session.getReadBytes() + session.getWrittenBytes();
    }
}
