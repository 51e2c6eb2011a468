package dev.orecord.runtime.internal;

import dev.orecord.annotations.FieldType;
import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.Document;
import java.util.HexFormat;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One field of an {@link EntryDocument}. */
public final class DocumentEntry implements Document.Entry {
    private final @Nullable String name;
    private final int id;
    private final @Nullable FieldType declared;
    private final @Nullable FieldType type;
    private @Nullable Object value;
    private @Nullable StoredValue stored;

    /**
     * Makes an entry whose name and types are null only if its id was not known.
     *
     * @param id the property id, or -1 for a name entry
     * @param declared the property's type, which differs from the value's if it is ANY
     */
    public DocumentEntry(
            @Nullable String name,
            int id,
            @Nullable FieldType declared,
            @Nullable FieldType type,
            @Nullable Object value) {
        this.name = name;
        this.id = id;
        this.declared = declared;
        this.type = type;
        this.value = value;
    }

    public static DocumentEntry named(String name, FieldType type, @Nullable Object value) {
        return new DocumentEntry(checkName(name), -1, type, actual(type, value), value);
    }

    public static DocumentEntry identified(int id, String name, FieldType type, @Nullable Object value) {
        if (id < 0 || type == FieldType.DEFAULT) {
            throw new IllegalArgumentException("A property needs an id of zero or more and a stored type");
        }
        return new DocumentEntry(checkName(name), id, type, actual(type, value), value);
    }

    private static FieldType actual(FieldType type, @Nullable Object value) {
        if (type != FieldType.ANY && type != FieldType.DEFAULT) {
            return type;
        }
        try {
            return value == null ? FieldType.ANY : AnyValues.typeOf(value, true);
        } catch (Fault fault) {
            throw new IllegalArgumentException(fault.getMessage(), fault);
        }
    }

    public static String checkName(String name) {
        if (name.isEmpty()) {
            throw new IllegalArgumentException("A field's name cannot be empty");
        }
        return name;
    }

    /** Defers the value until it is asked for. */
    public DocumentEntry lazily(StoredValue source) {
        stored = source;
        return this;
    }

    /** This entry, under the id of one that it replaces if the property's type allows. */
    DocumentEntry replacing(DocumentEntry old) {
        boolean fits = old.declared == FieldType.ANY || old.declared == type || type == FieldType.ANY;
        if (old.id < 0 || !fits) {
            return this;
        }
        return new DocumentEntry(
                name, old.id, old.declared, old.declared == FieldType.ANY ? type : old.declared, value);
    }

    /** The bytes of a value that has not been decoded, and so cannot have changed. */
    public @Nullable StoredValue stored() {
        return stored;
    }

    public @Nullable FieldType declared() {
        return declared;
    }

    /** The name, or else the id as messages show it. */
    public String label() {
        return name != null ? name : "#" + id;
    }

    @Override
    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    @Override
    public OptionalInt id() {
        return id < 0 ? OptionalInt.empty() : OptionalInt.of(id);
    }

    @Override
    public Optional<FieldType> type() {
        return Optional.ofNullable(type);
    }

    @Override
    public @Nullable Object value() {
        if (stored != null) {
            value = stored.decode();
            stored = null;
        }
        return value;
    }

    /** The value, with damaged or unknown bytes as a fault of the write that needs it. */
    public @Nullable Object valueToWrite() {
        try {
            return value();
        } catch (DecodeException e) {
            throw Fault.thrownBy("decoding the field", e).inField(label());
        }
    }

    /** What stands for the value when entries are compared: its bytes, if it cannot be decoded. */
    private @Nullable Object content() {
        return name == null ? stored : value();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DocumentEntry that
                && label().equals(that.label())
                && AnyValues.deepEquals(content(), that.content())
                && (type == that.type || content() == null);
    }

    @Override
    public int hashCode() {
        return 31 * label().hashCode() + AnyValues.deepHashCode(content());
    }

    @Override
    public String toString() {
        try {
            return label() + "="
                    + (value() instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value);
        } catch (DecodeException e) {
            return label() + "=<unreadable>";
        }
    }
}
