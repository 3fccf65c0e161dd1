package io.github.keycloakentitlements.ftp.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.apache.ftpserver.ftplet.FtpRequest;
import org.apache.ftpserver.ipfilter.SessionFilter;
import org.apache.ftpserver.listener.nio.FtpResponseEncoder;
import org.apache.mina.core.filterchain.IoFilterAdapter;
import org.apache.mina.core.filterchain.IoFilterChain;
import org.apache.mina.core.session.IoSession;
import org.apache.mina.filter.codec.ProtocolCodecFilter;
import org.apache.mina.filter.codec.textline.TextLineDecoder;
import org.apache.mina.filter.ssl.SslFilter;

/**
 * Rebuilds how a new connection reads its lines. FtpServer's own way stops at 1,024 bytes, and logs lines, or bytes
 * that it cannot decode, which may hold a token. A session filter is its one hook that runs before the first byte.
 */
public final class ControlLines implements SessionFilter {
    static final int LONGEST_LINE = 128 * 1024;

    private static final String TRIMMED_END = ControlLines.class.getName() + ".trimmedEnd";

    /** @param encrypted how it came, before it waited for its turn */
    record Line(String text, boolean encrypted) {}

    private final Capacity capacity;

    public ControlLines(Capacity capacity) {
        this.capacity = capacity;
    }

    @Override
    public boolean accept(IoSession session) {
        TextLineDecoder decoder = new TextLineDecoder(UTF_8);
        decoder.setMaxLineLength(LONGEST_LINE);
        IoFilterChain chain = session.getFilterChain();
        chain.remove("codec");
        chain.remove("logger");
        chain.addBefore("threadPool", "codec", new ProtocolCodecFilter(new FtpResponseEncoder(), decoder));
        Doorkeeper doorkeeper = new Doorkeeper(session, capacity);
        chain.addBefore("threadPool", "doorkeeper", doorkeeper);
        chain.addLast("admission", new Admission(doorkeeper));
        return true;
    }

    /** The running command's argument, or "". FtpServer drops the blanks at its end, and would name another file. */
    static String wholeArgument(IoSession session, FtpRequest request) {
        return request.hasArgument() ? request.getArgument() + session.getAttribute(TRIMMED_END) : "";
    }

    private static String trimmedEnd(String line) {
        int end = line.length();
        while (end > 0 && line.charAt(end - 1) <= ' ') {
            end--;
        }
        return line.substring(end);
    }

    private static final class Admission extends IoFilterAdapter {
        private final Doorkeeper doorkeeper;

        Admission(Doorkeeper doorkeeper) {
            this.doorkeeper = doorkeeper;
        }

        /** Anyone on the way could have put a plain line behind {@code AUTH TLS}, to be run as the client's. */
        @Override
        public void messageReceived(NextFilter next, IoSession session, Object message) {
            Line line = (Line) message;
            // A token that was pasted with its line break brings an empty line, whose reply nobody would read.
            if (!doorkeeper.letsRun(line.text()) || line.text().isBlank()) {
                return;
            }
            if (!line.encrypted() && session.getFilterChain().contains(SslFilter.class)) {
                session.closeNow();
            } else {
                session.setAttribute(TRIMMED_END, trimmedEnd(line.text()));
                next.messageReceived(session, line.text());
                doorkeeper.noteToken(Visitor.hasUnexpiredToken(session));
            }
        }

        @Override
        public void exceptionCaught(NextFilter next, IoSession session, Throwable cause) {
            if (cause instanceof IOException) {
                if (!session.isClosing()) {
                    Audit.note(session, "connection lost: " + cause.getClass().getSimpleName());
                }
                session.closeNow();
            } else {
                next.exceptionCaught(session, cause);
            }
        }
    }
}
