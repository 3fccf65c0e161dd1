package io.github.keycloakentitlements.xacml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Text;
import io.github.keycloakentitlements.policy.internal.TextInput;
import io.github.keycloakentitlements.policy.internal.TitleLine;
import jakarta.xml.bind.JAXBException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import oasis.names.tc.xacml._3_0.core.schema.wd_17.Policy;
import oasis.names.tc.xacml._3_0.core.schema.wd_17.PolicySet;
import org.ow2.authzforce.xacml.Xacml3JaxbHelper;
import org.xml.sax.SAXParseException;

/** Reads a Policy or a PolicySet, checked against XACML's schema. Entities are not resolved. */
final class PolicyFiles {
    private static final int MOST_BYTES = 4 << 20;
    private static final int MOST_DEPTH = 100;
    private static final Pattern DECLARATION = Pattern.compile("^(\\s*+)<\\?xml\\s[^>]*+>");
    private static final Pattern CODE_PAGE =
            Pattern.compile("<\\?xml\\s[^>]{0,100}encoding\\s*+=\\s*+[\"'](?i:(?!UTF))");

    private PolicyFiles() {}

    static Serializable fabric() {
        try (InputStream in = Objects.requireNonNull(PolicyFiles.class.getResourceAsStream("fabric.xml"))) {
            return read(in, "fabric.xml");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Serializable read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString());
        } catch (IOException e) {
            throw TextInput.unreadable(file, e);
        }
    }

    private static Serializable read(InputStream in, String name) throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new InvalidInputException(Text.printable(name + ": larger than " + MOST_BYTES + " bytes"));
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", MOST_DEPTH);
        Object root;
        try {
            XMLStreamReader reader =
                    CODE_PAGE.matcher(new String(bytes, ISO_8859_1)).lookingAt()
                            ? factory.createXMLStreamReader(new ByteArrayInputStream(bytes))
                            : factory.createXMLStreamReader(new StringReader(unicode(bytes, name)));
            root = Xacml3JaxbHelper.createXacml3Unmarshaller().unmarshal(reader);
        } catch (JAXBException e) {
            throw invalid(name, e.getLinkedException() == null ? e : e.getLinkedException());
        } catch (XMLStreamException e) {
            throw invalid(name, e);
        }
        if (root instanceof Policy || root instanceof PolicySet) {
            return (Serializable) root;
        }
        throw new InvalidInputException(Text.printable(name + ": expected a Policy or a PolicySet"));
    }

    /** An editor that saves as UTF-16 leaves the declaration saying UTF-8, and a paste can put lines above it. */
    private static String unicode(byte[] bytes, String name) throws IOException {
        String text = TextInput.read(new ByteArrayInputStream(bytes), name, MOST_BYTES);
        boolean startsWithMarkup = Text.trim(text).lines().limit(1).anyMatch(line -> line.contains("<"));
        String rest = startsWithMarkup ? text : TitleLine.ABOVE_DATA.removeFrom(text);
        return DECLARATION.matcher(rest).replaceFirst("$1");
    }

    private static InvalidInputException invalid(String name, Throwable cause) {
        String line = cause instanceof SAXParseException parse ? ":" + parse.getLineNumber() : "";
        String problem = String.valueOf(cause.getMessage()).replace('\n', ' ');
        return new InvalidInputException(Text.printable(name + line + ": not XACML 3.0: " + problem), cause);
    }
}
