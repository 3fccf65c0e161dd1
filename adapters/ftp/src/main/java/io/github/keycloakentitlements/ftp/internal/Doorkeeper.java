package io.github.keycloakentitlements.ftp.internal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.ftpserver.ftplet.DefaultFtpReply;
import org.apache.mina.core.filterchain.IoFilterAdapter;
import org.apache.mina.core.session.IoSession;
import org.apache.mina.filter.codec.ProtocolDecoderException;

/**
 * Holds one connection to its limits. It stands before the queue in which lines wait for their turn, so a running
 * command does not hold it up.
 */
final class Doorkeeper extends IoFilterAdapter {
    private static final int MOST_WAITING_LINES = 1000;
    private static final int MOST_WAITING_CHARACTERS = 160 * 1024;
    private static final int MOST_UNREAD_BYTES = 128 * 1024;

    private final IoSession session;
    private final Capacity capacity;
    private final AtomicInteger waitingLines = new AtomicInteger();
    private final AtomicInteger waitingCharacters = new AtomicInteger();
    private final AtomicBoolean dismissed = new AtomicBoolean();
    private CompletableFuture<Boolean> loggedIn = CompletableFuture.completedFuture(true);

    Doorkeeper(IoSession session, Capacity capacity) {
        this.session = session;
        this.capacity = capacity;
    }

    @Override
    public void sessionOpened(NextFilter next, IoSession opened) {
        if (session.getService().getManagedSessionCount() > capacity.connections()) {
            dismiss(421, "The server has its " + capacity.connections() + " connections. Try again later.");
        } else {
            noteToken(false);
            next.sessionOpened(session);
        }
    }

    @Override
    public void sessionClosed(NextFilter next, IoSession closed) {
        noteToken(true);
        next.sessionClosed(session);
    }

    @Override
    public void messageReceived(NextFilter next, IoSession from, Object message) {
        if (dismissed.get()) {
            return;
        }
        if (waitingLines.incrementAndGet() > MOST_WAITING_LINES
                || waitingCharacters.addAndGet(message.toString().length()) > MOST_WAITING_CHARACTERS) {
            dismiss(
                    421,
                    "Too many commands are waiting: send at most " + MOST_WAITING_LINES + ", of "
                            + MOST_WAITING_CHARACTERS + " characters in all, before reading their replies.");
        } else {
            next.messageReceived(session, new ControlLines.Line(message.toString(), session.isSecured()));
        }
    }

    /** The decoder reports every bad line, and goes on to the next. */
    @Override
    public void exceptionCaught(NextFilter next, IoSession from, Throwable cause) {
        if (cause instanceof ProtocolDecoderException) {
            dismiss(500, "A line must be UTF-8, of at most " + ControlLines.LONGEST_LINE + " bytes.");
        } else {
            next.exceptionCaught(session, cause);
        }
    }

    /** Whether a line whose turn has come may run. */
    boolean letsRun(String line) {
        waitingLines.decrementAndGet();
        waitingCharacters.addAndGet(-line.length());
        if (session.getScheduledWriteBytes() > MOST_UNREAD_BYTES) {
            dismiss(421, "More than " + MOST_UNREAD_BYTES + " bytes of replies are unread.");
        }
        return !dismissed.get();
    }

    /** The time to log in starts when a good token is first missed, and no command starts it anew. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for the dismissal.
    synchronized void noteToken(boolean good) {
        if (good) {
            loggedIn.complete(true);
        } else if (loggedIn.isDone() && !session.isClosing()) {
            loggedIn = new CompletableFuture<Boolean>()
                    .completeOnTimeout(false, capacity.toLogIn().toMillis(), TimeUnit.MILLISECONDS);
            loggedIn.thenAccept(inTime -> {
                if (!inTime) {
                    dismiss(
                            421,
                            "No good token came within " + capacity.toLogIn().toSeconds() + " seconds.");
                }
            });
        }
    }

    private void dismiss(int code, String why) {
        if (dismissed.compareAndSet(false, true)) {
            Audit.note(session, "connection ended: " + why);
            session.write(new DefaultFtpReply(code, why));
            session.closeOnFlush();
        }
    }
}
