package io.github.keycloakentitlements.cli.internal.serve;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import org.eclipse.jetty.io.ManagedSelector;
import org.eclipse.jetty.io.SocketChannelEndPoint;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.thread.Scheduler;
import org.jspecify.annotations.Nullable;

/**
 * Ends a connection whose headers drip in, or would fill the heap. Jetty limits only the pause between two bytes and
 * the size of one request's headers, and no handler hears of a request before they are complete.
 */
final class GuardedEndPoint extends SocketChannelEndPoint {
    private static final int HEAP_PER_BYTE = 3;
    private static final int HEAP_PER_LINE = 150;

    private final Capacity capacity;
    /** It is kept until the connection closes, as are the parser's buffers. */
    private final Memory.Share share;

    private volatile boolean awaitsHeaders = true;
    private long began;
    private long heap;

    GuardedEndPoint(
            SocketChannel channel, ManagedSelector selector, SelectionKey key, Scheduler scheduler, Capacity capacity) {
        super(channel, selector, key, scheduler);
        this.capacity = capacity;
        this.share = capacity.memory().share();
    }

    /** Says that the request's headers are complete. The result is to be run before its answer is sent. */
    static Runnable headersArrived(Request request) {
        GuardedEndPoint end = (GuardedEndPoint)
                request.getConnectionMetaData().getConnection().getEndPoint();
        end.awaitsHeaders = false;
        end.heap = 0;
        return () -> end.awaitsHeaders = true;
    }

    /** Headers that come in one piece are answered before the next call, and so cost nothing here. */
    @Override
    public int fill(ByteBuffer buffer) throws IOException {
        if (!awaitsHeaders) {
            return super.fill(buffer);
        }
        if (heap > 0) {
            admitMore();
        }
        int count = super.fill(buffer);
        if (count > 0) {
            began = heap == 0 ? System.nanoTime() : began;
            heap += (long) count * HEAP_PER_BYTE + linesIn(buffer, count) * HEAP_PER_LINE;
        }
        return count;
    }

    @Override
    public void onClose(@Nullable Throwable cause) {
        share.release();
        super.onClose(cause);
    }

    private void admitMore() throws IOException {
        if (capacity.hasWaitedTooLongSince(began)) {
            close();
            throw new IOException("the headers took too long");
        }
        try {
            share.raiseTo(heap);
        } catch (Memory.Exhausted e) {
            close();
            throw new IOException(e);
        }
    }

    private static long linesIn(ByteBuffer buffer, int last) {
        long lines = 0;
        for (int i = buffer.limit() - last; i < buffer.limit(); i++) {
            lines += buffer.get(i) == '\n' ? 1 : 0;
        }
        return lines;
    }
}
