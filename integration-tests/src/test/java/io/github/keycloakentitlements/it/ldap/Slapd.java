package io.github.keycloakentitlements.it.ldap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.keycloakentitlements.demo.internal.Loopback;
import io.github.keycloakentitlements.it.files.SystemProgram;
import io.github.keycloakentitlements.it.fixture.Eventually;
import io.github.keycloakentitlements.it.fixture.Unchecked;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Hashtable;
import java.util.Map;
import javax.naming.Context;
import javax.naming.NamingException;
import javax.naming.directory.Attributes;
import javax.naming.directory.BasicAttributes;
import javax.naming.directory.DirContext;
import javax.naming.directory.InitialDirContext;

/** OpenLDAP on a loopback port, with an empty directory. */
final class Slapd implements AutoCloseable {
    static final String SUFFIX = "dc=example,dc=org";
    static final String ADMIN = "cn=admin," + SUFFIX;
    static final String PASSWORD = "admin";

    /** Debian keeps it off an ordinary user's path. */
    private static final Path INSTALLED = Path.of("/usr/sbin/slapd");

    private static final String CONFIGURATION = """
            include /etc/ldap/schema/core.schema
            include /etc/ldap/schema/cosine.schema
            include /etc/ldap/schema/inetorgperson.schema
            modulepath /usr/lib/ldap
            moduleload back_mdb
            database mdb
            dbnosync
            suffix "%s"
            rootdn "%s"
            rootpw %s
            directory "%s"
            """;

    private final String url = "ldap://" + Loopback.HOST + ":" + Loopback.freePort();
    private final ProcessBuilder command;
    private final Path log;
    private Process process;

    Slapd(Path folder) throws IOException {
        assumeFalse("testcontainers".equals(System.getProperty("keycloak.backend")), "Keycloak runs in a container");
        boolean installed = Files.isExecutable(INSTALLED);
        if (!installed) {
            SystemProgram.require("slapd");
        }
        Path configuration = Files.writeString(
                folder.resolve("slapd.conf"), CONFIGURATION.formatted(SUFFIX, ADMIN, PASSWORD, folder));
        log = folder.resolve("slapd.log");
        command = new ProcessBuilder(
                        installed ? INSTALLED.toString() : "slapd",
                        "-d",
                        "none",
                        "-f",
                        configuration.toString(),
                        "-h",
                        url)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        start();
        add(SUFFIX, "domain", Map.of());
    }

    void start() {
        process = Unchecked.get(command::start);
        Eventually.holds(() -> assertThat(answers() || !process.isAlive()).isTrue());
        assertThat(process.isAlive())
                .as(Unchecked.get(() -> Files.readString(log)))
                .isTrue();
    }

    /** It keeps its entries and its port for the next start. */
    void stop() {
        process.destroy();
        Unchecked.get(process::waitFor);
    }

    String url() {
        return url;
    }

    void add(String name, String objectClass, Map<String, String> values) {
        Attributes attributes = new BasicAttributes("objectClass", objectClass);
        values.forEach(attributes::put);
        call(directory -> {
            directory.createSubcontext(name, attributes).close();
            return name;
        });
    }

    /** The operation is one of {@link DirContext}'s. */
    void modify(String name, int operation, String attribute, String value) {
        call(directory -> {
            directory.modifyAttributes(name, operation, new BasicAttributes(attribute, value));
            return name;
        });
    }

    boolean holds(String name, String attribute, String value) {
        return call(directory -> directory.getAttributes(name).get(attribute).contains(value));
    }

    @Override
    public void close() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    private interface Operation<T> {
        T on(DirContext directory) throws NamingException;
    }

    private <T> T call(Operation<T> operation) {
        return Unchecked.get(() -> {
            DirContext directory = connect();
            try {
                return operation.on(directory);
            } finally {
                directory.close();
            }
        });
    }

    private boolean answers() {
        try {
            connect().close();
            return true;
        } catch (NamingException e) {
            return false;
        }
    }

    @SuppressWarnings("JdkObsolete")
    private DirContext connect() throws NamingException {
        return new InitialDirContext(new Hashtable<>(Map.of(
                Context.INITIAL_CONTEXT_FACTORY, "com.sun.jndi.ldap.LdapCtxFactory",
                Context.PROVIDER_URL, url,
                Context.SECURITY_PRINCIPAL, ADMIN,
                Context.SECURITY_CREDENTIALS, PASSWORD)));
    }
}
