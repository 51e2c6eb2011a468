package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.Fault;

/**
 * How bytes name a type: by id, or by class name after the id 0.
 *
 * @param className the name, or the empty string if the id is not 0
 */
public record TypeRef(int id, String className) {
    public static TypeRef registered(String typeName) {
        return new TypeRef(Hashes.ofName(typeName), "");
    }

    static TypeRef unregistered(String className) {
        return new TypeRef(0, className);
    }

    @Override
    public String toString() {
        return id == 0 ? Fault.quote(className) : "type id " + id;
    }
}
