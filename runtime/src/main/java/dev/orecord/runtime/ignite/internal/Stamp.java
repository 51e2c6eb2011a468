package dev.orecord.runtime.ignite.internal;

/** What all objects of one type and schema have alike in their headers and footers. */
record Stamp(TypeRef type, Schema schema, int flags) {
    static Stamp of(TypeRef type, Schema schema, boolean compact) {
        return new Stamp(type, schema, Frame.USER_TYPE | (compact ? Frame.COMPACT : 0));
    }
}
