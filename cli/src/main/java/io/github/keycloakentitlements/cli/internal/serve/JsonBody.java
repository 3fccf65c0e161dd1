package io.github.keycloakentitlements.cli.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.keycloakentitlements.policy.InvalidInputException;
import io.github.keycloakentitlements.policy.internal.Json;
import io.github.keycloakentitlements.policy.internal.Members;
import io.github.keycloakentitlements.policy.internal.Text;
import io.github.keycloakentitlements.policy.internal.TextInput;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;

/** Gathers a request's body as it comes, so that a slow caller holds no thread. */
final class JsonBody {
    private static final int MOST_BYTES = 4 << 20;
    /** No value but the first stands without a comma or an opening bracket before it. */
    private static final int MOST_MARKS = 100_000;

    private static final int HEAP_PER_BYTE_READ = 3;
    private static final int HEAP_PER_BYTE_PARSED = 5;
    private static final int HEAP_PER_MARK = 450;

    private final Request request;
    private final Capacity capacity;
    private final Memory.Share share;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(0);
    private final CompletableFuture<Members> result = new CompletableFuture<>();

    private JsonBody(Request request, Capacity capacity, Memory.Share share) {
        this.request = request;
        this.capacity = capacity;
        this.share = share;
    }

    /** It fails with {@link InvalidInputException}, {@link Memory.Exhausted} or {@link TimeoutException}. */
    static CompletableFuture<Members> read(Request request, Capacity capacity, Memory.Share share) {
        JsonBody body = new JsonBody(request, capacity, share);
        body.readOn();
        return body.result;
    }

    private void readOn() {
        try {
            requireAllowed(request.getLength());
            for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
                if (take(chunk)) {
                    result.complete(parse());
                    return;
                }
            }
            request.demand(this::readOn);
        } catch (IOException e) {
            result.completeExceptionally(new InvalidInputException("the body could not be read", e));
        } catch (TimeoutException | RuntimeException e) {
            result.completeExceptionally(e);
        }
    }

    /** Whether the body is complete with this chunk. */
    private boolean take(Content.Chunk chunk) throws IOException, TimeoutException {
        try {
            if (chunk.getFailure() instanceof TimeoutException
                    || (!chunk.isLast() && capacity.hasWaitedTooLongSince(request.getHeadersNanoTime()))) {
                throw new TimeoutException(
                        "the body did not arrive within " + capacity.patience().toSeconds() + " seconds");
            }
            if (Content.Chunk.isFailure(chunk)) {
                throw new IOException(chunk.getFailure());
            }
            requireAllowed((long) bytes.size() + chunk.remaining());
            share.add((long) chunk.remaining() * HEAP_PER_BYTE_READ);
            byte[] part = new byte[chunk.remaining()];
            chunk.getByteBuffer().get(part);
            bytes.writeBytes(part);
            return chunk.isLast();
        } finally {
            chunk.release();
        }
    }

    private Members parse() throws IOException {
        share.add((long) bytes.size() * HEAP_PER_BYTE_PARSED);
        String text = text();
        long marks = (long) Text.count(text, ',') + Text.count(text, '[') + Text.count(text, '{');
        if (marks > MOST_MARKS) {
            throw new InvalidInputException("the body has more than " + MOST_MARKS + " commas and opening brackets");
        }
        share.add(marks * HEAP_PER_MARK);
        return new Members("", Json.parseObject(text));
    }

    /** Nearly every body is plain UTF-8, which needs no reader and its buffers. */
    private String text() throws IOException {
        String plain = bytes.toString(UTF_8);
        if (plain.startsWith("{") && !plain.startsWith("{\0") && plain.indexOf('\uFFFD') < 0) {
            return plain;
        }
        return TextInput.read(new ByteArrayInputStream(bytes.toByteArray()), "the body", MOST_BYTES);
    }

    private static void requireAllowed(long length) {
        if (length > MOST_BYTES) {
            throw new InvalidInputException("the body is larger than " + MOST_BYTES + " bytes");
        }
    }
}
