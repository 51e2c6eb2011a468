package dev.orecord.runtime.orient.internal;

import dev.orecord.runtime.orient.internal.value.TypeId;

/**
 * How a header entry names its field.
 *
 * @param name the name, or for an id that is not known, what messages call it
 * @param id the property id, or -1 for a name entry
 * @param tagged whether a type byte follows, as it does for a name entry and for a property of type ANY
 */
record EntryKey(String name, int id, boolean tagged) {
    static EntryKey named(String name) {
        return new EntryKey(name, -1, true);
    }

    static EntryKey of(String name, int id, int declaredType) {
        return new EntryKey(name, id, id < 0 || declaredType == TypeId.ANY);
    }

    byte[] encode() {
        return id < 0 ? Template.sized(name) : Template.varint(-(id + 1L));
    }
}
