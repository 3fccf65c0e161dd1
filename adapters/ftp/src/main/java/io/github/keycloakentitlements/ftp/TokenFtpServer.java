package io.github.keycloakentitlements.ftp;

import static io.github.keycloakentitlements.policy.internal.Text.quote;

import io.github.keycloakentitlements.ftp.internal.AllowedCommands;
import io.github.keycloakentitlements.ftp.internal.Capacity;
import io.github.keycloakentitlements.ftp.internal.ControlLines;
import io.github.keycloakentitlements.ftp.internal.ServedFolder;
import io.github.keycloakentitlements.ftp.internal.Tls;
import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.cas.internal.Hosts;
import io.github.keycloakentitlements.verifier.Verifier;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Objects;
import java.util.Optional;
import org.apache.ftpserver.ConnectionConfigFactory;
import org.apache.ftpserver.DataConnectionConfigurationFactory;
import org.apache.ftpserver.FtpServer;
import org.apache.ftpserver.FtpServerConfigurationException;
import org.apache.ftpserver.FtpServerFactory;
import org.apache.ftpserver.ftplet.FtpException;
import org.apache.ftpserver.listener.Listener;
import org.apache.ftpserver.listener.ListenerFactory;
import org.apache.ftpserver.ssl.SslConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * Serves one folder to whoever brings a token with file rights. It has no accounts.
 *
 * <pre>{@code
 * TokenFtpServer server = TokenFtpServer.serving(folder, verifier).host("files.example.org").build();
 * server.start();
 * }</pre>
 */
public final class TokenFtpServer implements AutoCloseable {
    private final FtpServer server;
    private final Listener listener;

    private TokenFtpServer(FtpServer server, Listener listener) {
        this.server = server;
        this.listener = listener;
    }

    /** The folder is {@code /} to clients and to grants. The verifier brings the issuer, the audience and the ceiling. */
    public static Builder serving(Path folder, Verifier verifier) {
        return new Builder(folder, verifier);
    }

    /** Starts to listen, and returns. */
    public void start() throws IOException {
        try {
            server.start();
        } catch (FtpException | FtpServerConfigurationException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new IOException(
                    "cannot listen on " + listener.getServerAddress() + " port " + port() + ": " + cause.getMessage(),
                    e);
        }
    }

    /** After {@link #start()}, the port that was given out for port 0. */
    public int port() {
        return listener.getPort();
    }

    /** Stops for good. */
    @Override
    public void close() {
        server.stop();
    }

    /** The optional settings. */
    public static final class Builder {
        private final Path folder;
        private final Verifier verifier;
        private final DataConnectionConfigurationFactory data = new DataConnectionConfigurationFactory();
        private InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 2121);
        private Optional<String> host = Optional.empty();
        private @Nullable SslConfiguration tls;
        private Capacity capacity = Capacity.STANDARD;

        private Builder(Path folder, Verifier verifier) {
            this.folder = folder;
            this.verifier = verifier;
            // Data goes to and comes from the client's own address alone.
            data.setActiveIpCheck(true);
            data.setPassiveIpCheck(true);
        }

        /** This server's name in {@code ftp://host/path} grants. Without it, only grants with no host count. */
        public Builder host(String name) {
            host = Optional.of(Hosts.parse(name));
            return this;
        }

        /** The default is port 2121 on loopback. Any address beyond loopback needs {@link #tls}. */
        public Builder listenOn(InetSocketAddress address) {
            if (address.isUnresolved()) {
                throw new InvalidInputException("the address " + quote(address.getHostString()) + " is unknown");
            }
            this.address = address;
            return this;
        }

        /** Requires explicit FTPS (RFC 4217), for the login and for all data, with the key in this store. */
        public Builder tls(KeyStore keys, char[] password) {
            tls = Tls.configuration(keys, password);
            return this;
        }

        /** The ports of passive data connections, for a firewall. The default is any free port. */
        public Builder passivePorts(int first, int last) {
            if (first < 1 || last < first || last > 65_535) {
                throw new InvalidInputException(first + "-" + last + " is not a range of ports");
            }
            data.setPassivePorts(first + "-" + last);
            return this;
        }

        /** The address that {@code PASV} announces, for a server behind NAT. */
        public Builder passiveAddress(InetAddress announced) {
            data.setPassiveExternalAddress(announced.getHostAddress());
            return this;
        }

        Builder capacity(Capacity capacity) {
            this.capacity = capacity;
            return this;
        }

        /**
         * Opens no socket yet.
         *
         * @throws InvalidInputException if the folder is not one, or tokens would cross a network in the clear
         */
        public TokenFtpServer build() {
            if (tls == null && !address.getAddress().isLoopbackAddress()) {
                throw new InvalidInputException(
                        address.getHostString() + " is not a loopback address, so it needs TLS: give a key store");
            }
            int idleSeconds = (int) capacity.idle().toSeconds();
            data.setIdleTime(idleSeconds);
            ListenerFactory listeners = new ListenerFactory();
            listeners.setServerAddress(address.getAddress().getHostAddress());
            listeners.setPort(address.getPort());
            listeners.setIdleTimeout(idleSeconds);
            listeners.setSslConfiguration(tls);
            listeners.setDataConnectionConfiguration(data.createDataConnectionConfiguration());
            listeners.setSessionFilter(new ControlLines(capacity));
            Listener listener = listeners.createListener();

            ConnectionConfigFactory connections = new ConnectionConfigFactory();
            connections.setAnonymousLoginEnabled(false);
            // A command holds a thread for as long as its transfer takes.
            connections.setMaxThreads(capacity.connections());

            FtpServerFactory servers = new FtpServerFactory();
            servers.addListener("default", listener);
            servers.setConnectionConfig(connections.createConnectionConfig());
            servers.setCommandFactory(new AllowedCommands(new ServedFolder(folder, host), verifier, tls != null));
            return new TokenFtpServer(servers.createServer(), listener);
        }
    }
}
