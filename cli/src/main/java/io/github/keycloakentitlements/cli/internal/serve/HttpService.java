package io.github.keycloakentitlements.cli.internal.serve;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.io.Connection;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;

/** Jetty, from its start to a stop that lets the requests in hand finish. A signal stops it in the same way. */
final class HttpService implements AutoCloseable {
    private static final int MOST_HEADER_BYTES = 128 << 10;
    private static final Duration GRACE = Duration.ofSeconds(20);

    private static final int ACCEPTORS = 1;
    /** {@link Routes} answers on these threads, so Jetty's default of one for two processors would leave half idle. */
    private static final int SELECTORS = Math.min(Runtime.getRuntime().availableProcessors(), 16);

    private final Server server = new Server();
    private final String url;

    HttpService(String address, int port, Routes routes, Capacity capacity) throws IOException {
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        http.setRequestHeaderSize(MOST_HEADER_BYTES);
        // The cache would keep tokens, and take a header for an earlier one that differs only in case.
        http.setHeaderCacheSize(0);
        http.setHeaderCacheCaseSensitive(true);
        // Routes go by the path as it was sent, and RequestPath judges the one that Envoy appends.
        http.setUriCompliance(UriCompliance.UNSAFE);
        ServerConnector connector = new ServerConnector(server, ACCEPTORS, SELECTORS, new HttpConnectionFactory(http) {
            @Override
            public Connection newConnection(Connector from, EndPoint end) {
                return configure(new GuardedConnection(http, from, end, capacity), from, end);
            }
        });
        connector.setIdleTimeout(capacity.patience().toMillis());
        connector.setAcceptQueueSize(capacity.connections());
        connector.setHost(address);
        connector.setPort(port);
        server.addConnector(connector);
        server.addBean(new NetworkConnectionLimit(capacity.connections(), connector));
        // Otherwise Jetty would take every handler for one that blocks.
        server.setDynamic(false);
        server.setHandler(new GracefulHandler(routes));
        server.setErrorHandler(routes::handleError);
        server.setStopTimeout(GRACE.toMillis());
        server.setStopAtShutdown(true);
        String host = address.contains(":") && !address.startsWith("[") ? "[" + address + "]" : address;
        try {
            server.start();
        } catch (Exception e) {
            close();
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new IOException(
                    "cannot listen on " + quote(host + ":" + port) + ": "
                            + Objects.requireNonNullElse(cause.getMessage(), "no such address"),
                    e);
        }
        url = "http://" + host + ":" + connector.getLocalPort();
    }

    String url() {
        return url;
    }

    void join() throws InterruptedException {
        server.join();
    }

    @Override
    public void close() throws IOException {
        try {
            server.stop();
        } catch (Exception e) {
            throw new IOException("the server did not stop cleanly: " + e, e);
        }
    }
}
