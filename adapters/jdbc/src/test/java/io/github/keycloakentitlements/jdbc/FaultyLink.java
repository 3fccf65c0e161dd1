package io.github.keycloakentitlements.jdbc;

import io.github.keycloakentitlements.jdbc.internal.Database;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.postgresql.ds.PGSimpleDataSource;

/** A network between a client and a database on loopback, which fails at a chosen message of the client's. */
public final class FaultyLink implements AutoCloseable {
    public enum Fault {
        CUT_BEFORE_THE_REQUEST,
        CUT_BEFORE_THE_ANSWER,
        /** Neither end hears anything more, not even that the other has gone. */
        SILENCE
    }

    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final AtomicInteger untilFault = new AtomicInteger(Integer.MAX_VALUE);
    private final PGSimpleDataSource source = new PGSimpleDataSource();
    private volatile Fault fault;
    private volatile boolean hung;

    public FaultyLink(PGSimpleDataSource database) throws IOException {
        source.setUrl(database.getUrl());
        source.setUser(database.getUser());
        source.setPortNumbers(new int[] {listener.getLocalPort()});
        source.setSslMode("disable");
        source.setAssumeMinServerVersion("10");
        threads.submit(() -> {
            while (true) {
                Socket client = listener.accept();
                Socket server = new Socket(InetAddress.getLoopbackAddress(), database.getPortNumbers()[0]);
                sockets.addAll(List.of(client, server));
                new Relay(client, server).start();
            }
        });
    }

    public PGSimpleDataSource source() {
        return source;
    }

    /** With so little patience for a silence that a test can wait it out. */
    public Database database(Fault expected) {
        return expected == Fault.SILENCE ? new Database(source, Duration.ofSeconds(1)) : new Database(source);
    }

    /** Fails once, at this message from now, counted from 1. A connection's log-in counts only if it is to be cut. */
    public void failAt(int message, Fault kind) {
        fault = kind;
        untilFault.set(message);
    }

    public boolean hasFailed() {
        return untilFault.get() <= 0;
    }

    /** Silences all from now on, log-ins too. */
    public void hang() {
        hung = true;
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
        threads.shutdown();
    }

    private final class Relay {
        private final Socket client;
        private final Socket server;
        private volatile boolean answerIsLost;
        private volatile boolean silent;

        Relay(Socket client, Socket server) {
            this.client = client;
            this.server = server;
        }

        void start() {
            threads.submit(this::requests);
            threads.submit(this::answers);
        }

        private Void requests() throws IOException {
            byte[] buffer = new byte[1 << 16];
            boolean loggedIn = false;
            for (int length; (length = client.getInputStream().read(buffer)) > 0; loggedIn = true) {
                boolean goodbye = buffer[0] == 'X';
                boolean counts = !goodbye && (loggedIn || fault != Fault.SILENCE);
                boolean fails = counts && untilFault.decrementAndGet() == 0;
                if (hung || (fails && fault == Fault.SILENCE)) {
                    silent = true;
                    return null;
                }
                if (fails && fault == Fault.CUT_BEFORE_THE_REQUEST) {
                    break;
                }
                answerIsLost = fails;
                server.getOutputStream().write(buffer, 0, length);
            }
            server.close();
            return null;
        }

        private Void answers() throws IOException {
            byte[] buffer = new byte[1 << 16];
            try (server) {
                for (int length; (length = server.getInputStream().read(buffer)) > 0 && !answerIsLost && !silent; ) {
                    client.getOutputStream().write(buffer, 0, length);
                }
            } finally {
                if (!silent) {
                    client.close();
                }
            }
            return null;
        }
    }
}
