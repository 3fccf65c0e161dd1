package io.github.keycloakentitlements.it.services;

import io.github.keycloakentitlements.demo.internal.Loopback;
import io.github.keycloakentitlements.it.files.SystemProgram;
import io.github.keycloakentitlements.it.fixture.Http;
import io.github.keycloakentitlements.it.fixture.KeycloakServer;
import io.github.keycloakentitlements.it.fixture.TestClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A real nginx before {@code entitlements serve}, both set up from the examples in the manual. */
final class GuardedFiles implements AutoCloseable {
    private static final String NGINX = """
            daemon off;
            master_process off;
            pid nginx.pid;
            events {}
            http {
                access_log off;
                client_body_temp_path temp;
                proxy_temp_path temp;
                fastcgi_temp_path temp;
                uwsgi_temp_path temp;
                scgi_temp_path temp;
                %s
            }
            """;

    private final Path root;
    private final Daemon guard;
    private final Daemon nginx;

    GuardedFiles(Path folder, TestClient client, String... flags) throws IOException, InterruptedException {
        SystemProgram.require("nginx");
        int port = Loopback.freePort();
        root = Files.createDirectories(folder.resolve("www"));
        Path site = Files.writeString(
                folder.resolve("site.yaml"),
                example("yaml")
                        .replace(
                                "https://login.example.org/realms/ri",
                                client.realm().issuer())
                        .replace("audience: files", "audience: " + client.clientId())
                        .replace("https://files.example.org", "http://127.0.0.1:" + port));
        guard = Daemon.serve(Stream.concat(Stream.of("--audit", "--site", site.toString()), Stream.of(flags))
                .toArray(String[]::new));
        try {
            Path config = Files.writeString(
                    folder.resolve("nginx.conf"),
                    NGINX.formatted(example("nginx")
                            .replace("127.0.0.1:8000", "127.0.0.1:" + port)
                            .replace("/srv/www", root.toString())
                            .replace("http://127.0.0.1:8181", guard.url())));
            nginx = new Daemon(
                    port, Map.of(), List.of("nginx", "-p", folder.toString(), "-e", "stderr", "-c", config.toString()));
        } catch (IOException e) {
            guard.close();
            throw e;
        }
    }

    /** Each file holds its own path. */
    void put(String... paths) throws IOException {
        for (String path : paths) {
            Path file = root.resolve(path.substring(1));
            Files.createDirectories(file.getParent());
            Files.writeString(file, path);
        }
    }

    String url(String path) {
        return nginx.url() + path;
    }

    Http.Reply get(String path, String token) {
        return Http.json("GET", url(path), token, null);
    }

    Daemon guard() {
        return guard;
    }

    @Override
    public void close() throws InterruptedException {
        nginx.close();
        guard.close();
    }

    private static String example(String language) throws IOException {
        String page = Files.readString(KeycloakServer.CHECKOUT.root().resolve("docs/proxies.md"));
        int start = page.indexOf('\n', page.indexOf("```" + language));
        return page.substring(start, page.indexOf("```", start));
    }
}
