package dev.orecord.processor.lock;

import dev.orecord.processor.report.Detail;

/** A lock file cannot be used. The message says why, and what to do. */
public final class UnreadableLock extends Exception {
    private static final long serialVersionUID = 1L;

    UnreadableLock(Detail.Filled why) {
        super(why.toString());
    }
}
