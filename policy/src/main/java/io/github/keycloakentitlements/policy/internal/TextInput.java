package io.github.keycloakentitlements.policy.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.keycloakentitlements.policy.InvalidInputException;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;

/** The one place where bytes become text: UTF-8, or UTF-16 as Windows saves it, with or without a byte-order mark. */
public final class TextInput {
    /** Stands for bytes that are not text. Guessing at them could make two different names equal. */
    private static final String UNDECODABLE = "\uFFFF";

    private TextInput() {}

    /** A reader whose text must still pass {@link #requireDecoded}. */
    public static BufferedReader reader(InputStream bytes) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, 2);
        byte[] start = in.readNBytes(2);
        in.unread(start);
        CharsetDecoder decoder = charsetOf(start)
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .replaceWith(UNDECODABLE);
        BufferedReader reader = new BufferedReader(new InputStreamReader(in, decoder));
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    public static String requireDecoded(String line) {
        int column = line.indexOf(UNDECODABLE) + 1;
        if (column > 0) {
            throw new InvalidInputException(notUtf8(column));
        }
        return line;
    }

    /** The whole of a file. Errors name the file. */
    public static String read(Path file, int mostBytes) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString(), mostBytes);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    public static String read(byte[] bytes, String name, int mostBytes) {
        try {
            return read(new ByteArrayInputStream(bytes), name, mostBytes);
        } catch (IOException e) {
            throw new InvalidInputException(name + " could not be read", e);
        }
    }

    /** The whole of a stream, with its lines ended by line feeds. Errors start with the given name. */
    public static String read(InputStream in, String name, int mostBytes) throws IOException {
        byte[] bytes = in.readNBytes(mostBytes + 1);
        if (bytes.length > mostBytes) {
            throw new InvalidInputException(name + ": larger than " + mostBytes + " bytes");
        }
        String text = withLineFeeds(reader(new ByteArrayInputStream(bytes)), bytes.length);
        int undecodable = text.indexOf(UNDECODABLE);
        if (undecodable >= 0) {
            long line = text.chars()
                            .limit(undecodable)
                            .filter(letter -> letter == '\n')
                            .count()
                    + 1;
            throw new InvalidInputException(
                    name + ":" + line + ": " + notUtf8(undecodable - text.lastIndexOf('\n', undecodable)));
        }
        return text;
    }

    /**
     * Whether these are the bytes of a text in some local code page. Unicode with a few damaged bytes is not, and
     * neither is a binary file.
     */
    public static boolean isInACodePage(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        if (!charsetOf(bytes).equals(UTF_8) || text.startsWith("\uFEFF") || text.indexOf('\0') >= 0) {
            return false;
        }
        long lost = Text.count(text, '\uFFFD');
        long decoded = text.chars().filter(letter -> letter > 0x7F).count() - lost;
        return lost > decoded && !Arrays.equals(text.getBytes(UTF_8), bytes);
    }

    public static InvalidInputException unreadable(Path file, IOException cause) {
        String problem = cause instanceof NoSuchFileException
                ? "no such file"
                : cause instanceof AccessDeniedException ? "no permission to read it" : cause.getMessage();
        return new InvalidInputException(Text.printable(file + ": " + problem), cause);
    }

    private static String notUtf8(int column) {
        return "the bytes at column " + column + " are not UTF-8: save the file as UTF-8";
    }

    private static String withLineFeeds(Reader reader, int mostLetters) throws IOException {
        StringBuilder text = new StringBuilder(mostLetters + 1);
        char[] buffer = new char[1024];
        char last = '\n';
        for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
            for (int i = 0; i < count; i++) {
                if (last != '\r' || buffer[i] != '\n') {
                    text.append(buffer[i] == '\r' ? '\n' : buffer[i]);
                }
                last = buffer[i];
            }
        }
        return (last == '\n' || last == '\r' ? text : text.append('\n')).toString();
    }

    private static Charset charsetOf(byte[] start) {
        if (start.length < 2) {
            return UTF_8;
        }
        if ((start[0] == (byte) 0xFF && start[1] == (byte) 0xFE) || (start[0] != 0 && start[1] == 0)) {
            return UTF_16LE;
        }
        if ((start[0] == (byte) 0xFE && start[1] == (byte) 0xFF) || (start[0] == 0 && start[1] != 0)) {
            return UTF_16BE;
        }
        return UTF_8;
    }
}
