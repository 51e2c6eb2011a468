package dev.orecord.runtime.ignite.internal;

/** The attempts at reading a record. Each is made only if the one before it had to give up. */
enum Pass {
    /** Remembers nothing for handles, which most records lack. */
    PLAIN,
    /** Follows handles, and assumes that a class's own {@code hashCode} looks at all its fields. */
    SHARING,
    /** Times that method, which often looks at an id alone, before the record is refused on that assumption. */
    TIMING;

    Pass next() {
        return this == PLAIN ? SHARING : TIMING;
    }
}
