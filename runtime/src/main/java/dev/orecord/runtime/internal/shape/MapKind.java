package dev.orecord.runtime.internal.shape;

/** The class that a declared map type is read as. Hash maps are read as linked ones, to keep stored order. */
public enum MapKind {
    MAP,
    HASH_MAP,
    LINKED_HASH_MAP,
    CONCURRENT_MAP,
    SORTED_MAP,
    CONCURRENT_SORTED_MAP,
    ENUM_MAP;

    public Type of(Type key, Type value) {
        return new MapType(this, key, value);
    }
}
