package io.github.keycloakentitlements.cli.internal.serve;

import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpParser;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.HttpVersion;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.internal.HttpConnection;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/**
 * Refuses headers that are too many, drip in, or would fill the heap. Jetty's settings limit only the pause between
 * two bytes and the size of one request's headers, and no handler hears of a request before they are complete.
 */
final class GuardedConnection extends HttpConnection {
    private static final int MOST_FIELDS = 200;
    private static final int HEAP_PER_BYTE = 3;
    private static final int HEAP_PER_FIELD = 150;
    /** Each connection has this much by right, so that a health check needs nothing of the budget. */
    private static final int OWN_HEAP = 8 << 10;

    private final Capacity capacity;
    /** It is kept until the connection closes, as are the parser's buffers. */
    private final Memory.Share share;

    private int fields;

    GuardedConnection(HttpConfiguration http, Connector connector, EndPoint end, Capacity capacity) {
        super(http, connector, end);
        this.capacity = capacity;
        this.share = capacity.memory().share();
    }

    @Override
    protected RequestHandler newRequestHandler() {
        return new RequestHandler() {
            @Override
            public void startRequest(String method, String uri, HttpVersion version) {
                fields = 0;
                super.startRequest(method, uri, version);
            }

            @Override
            public void parsedHeader(HttpField field) {
                admitField();
                super.parsedHeader(field);
            }

            @Override
            public void parsedTrailer(HttpField field) {
                admitField();
                super.parsedTrailer(field);
            }
        };
    }

    /** Jetty calls this to wait for a request, or for the rest of its headers. */
    @Override
    public void fillInterested(Callback callback) {
        HttpParser parser = getParser();
        if (!parser.isStart()
                && parser.inHeaderState()
                && (capacity.hasWaitedTooLongSince(parser.getBeginNanoTime()) || !fits())) {
            getEndPoint().close();
        } else {
            super.fillInterested(callback);
        }
    }

    @Override
    public void onClose(@Nullable Throwable cause) {
        share.release();
        super.onClose(cause);
    }

    private void admitField() {
        if (++fields > MOST_FIELDS) {
            throw new HttpException.RuntimeException(HttpStatus.REQUEST_HEADER_FIELDS_TOO_LARGE_431);
        }
        if (!fits()) {
            throw new HttpException.RuntimeException(HttpStatus.SERVICE_UNAVAILABLE_503);
        }
    }

    private boolean fits() {
        long heap = (long) getParser().getHeaderLength() * HEAP_PER_BYTE + (long) fields * HEAP_PER_FIELD;
        return heap <= OWN_HEAP || share.tryRaiseTo(heap - OWN_HEAP);
    }
}
