package io.github.keycloakentitlements.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LinksTest {
    @ParameterizedTest
    @MethodSource("io.github.keycloakentitlements.manual.Page#all")
    void everyLinkWithinTheProjectLeadsToAFileAndItsHeading(Page page) {
        assertThat(links(page).filter(link -> !leadsSomewhere(page, link))).isEmpty();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(links(Page.README).map(URI::getPath))
                .containsAll(Page.all().stream()
                        .filter(page -> !page.equals(Page.README))
                        .map(Page::toString)
                        .toList());
    }

    private static Stream<URI> links(Page page) {
        return Stream.concat(
                        page.nodes(Link.class).map(Link::getDestination),
                        page.nodes(Image.class).map(Image::getDestination))
                .map(URI::create)
                .filter(link -> !link.isAbsolute());
    }

    private static boolean leadsSomewhere(Page page, URI link) {
        Path target = link.getPath().isEmpty() ? page.file() : page.file().resolveSibling(link.getPath());
        return Files.exists(target)
                && (link.getFragment() == null || new Page(target).anchors().contains(link.getFragment()));
    }
}
