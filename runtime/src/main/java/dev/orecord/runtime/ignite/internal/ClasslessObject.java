package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.ignite.IgniteObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link IgniteObject}. */
public final class ClasslessObject implements IgniteObject {
    final TypeRef type;
    final boolean isUserType;
    final List<Entry> entries = new ArrayList<>();
    byte @Nullable [] raw;

    /** The schema that it was read with, if that gave no field ids. */
    @Nullable
    Schema unknownSchema;

    /** The name that it was created with, for a cluster's metadata. */
    @Nullable
    String typeName;

    ClasslessObject(TypeRef type, boolean isUserType) {
        this.type = type;
        this.isUserType = isUserType;
    }

    public static IgniteObject named(String typeName) {
        ClasslessObject object = new ClasslessObject(TypeRef.registered(typeName), true);
        object.typeName = typeName;
        return object;
    }

    @Override
    public int typeId() {
        return type.id();
    }

    @Override
    public String className() {
        return type.className();
    }

    @Override
    public List<Entry> entries() {
        return List.copyOf(entries);
    }

    private int indexOf(String name) {
        if (unknownSchema != null) {
            throw new IllegalStateException(
                    "The object has a compact footer of the unknown schema " + unknownSchema.id()
                            + ", so its fields have no names. Read it with a codec that has withSchemas, or use entries().");
        }
        OptionalInt id = OptionalInt.of(Hashes.ofName(name));
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).id().equals(id)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public boolean has(String name) {
        return indexOf(name) >= 0;
    }

    @Override
    public @Nullable Object get(String name) {
        int index = indexOf(name);
        return index < 0 ? null : entries.get(index).value();
    }

    @Override
    public IgniteObject set(String name, @Nullable Object value) {
        int index = indexOf(name);
        Entry entry = new Entry(OptionalInt.of(Hashes.ofName(name)), Optional.of(name), value);
        if (index < 0) {
            entries.add(entry);
        } else {
            entries.set(index, entry);
        }
        return this;
    }

    @Override
    public Optional<byte[]> raw() {
        return raw == null ? Optional.empty() : Optional.of(raw.clone());
    }

    /** Shows no values, since they may lead back here. */
    @Override
    public String toString() {
        return "IgniteObject[" + type + ", " + entries.size() + " fields]";
    }
}
