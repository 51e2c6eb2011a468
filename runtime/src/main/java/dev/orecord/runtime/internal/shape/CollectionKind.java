package dev.orecord.runtime.internal.shape;

/** The class that a declared collection type is read as. Hash sets are read as linked ones, to keep stored order. */
public enum CollectionKind {
    /** {@code Collection}, which may hold a list or a set and is read as a list. */
    COLLECTION,
    LIST,
    ARRAY_LIST,
    LINKED_LIST,
    /** {@code Queue} and {@code Deque}, which are read as linked lists, since those can hold null. */
    QUEUE,
    ARRAY_DEQUE,
    VECTOR,
    COPY_ON_WRITE_LIST,
    SET,
    HASH_SET,
    LINKED_HASH_SET,
    SORTED_SET,
    CONCURRENT_SORTED_SET,
    ENUM_SET;

    public Type of(Type item) {
        return new CollectionType(this, item);
    }

    public boolean isSet() {
        return compareTo(SET) >= 0;
    }
}
