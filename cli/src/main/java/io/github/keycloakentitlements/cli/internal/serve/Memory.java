package io.github.keycloakentitlements.cli.internal.serve;

import java.util.concurrent.atomic.AtomicLong;

/** The heap that requests may fill between them. Each reserves an estimate before it allocates. */
final class Memory {
    /** Others hold too much just now. */
    static final class Exhausted extends RuntimeException {
        private Exhausted() {
            super("too many large requests are in hand: try again", null, false, false);
        }
    }

    /** What one request or connection holds. */
    final class Share {
        private long held;
        private boolean released;

        /** @throws Exhausted and reserves nothing more, if it is not to be had */
        synchronized void add(long bytes) {
            if (!tryRaiseTo(held + bytes)) {
                throw new Exhausted();
            }
        }

        synchronized boolean tryRaiseTo(long bytes) {
            long more = Math.max(0, bytes - held);
            if (released || free.getAndUpdate(left -> left < more ? left : left - more) < more) {
                return false;
            }
            held += more;
            return true;
        }

        synchronized void release() {
            free.addAndGet(held);
            held = 0;
            released = true;
        }
    }

    private final AtomicLong free;

    Memory(long bytes) {
        free = new AtomicLong(bytes);
    }

    Share share() {
        return new Share();
    }

    long free() {
        return free.get();
    }
}
