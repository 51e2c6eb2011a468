package dev.orecord.runtime;

import dev.orecord.annotations.FieldType;
import dev.orecord.runtime.internal.DocumentEntry;
import dev.orecord.runtime.internal.EntryDocument;
import dev.orecord.runtime.internal.shape.FieldKey;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * An ordered, typed record, for data that has no class. It keeps each field's position, stored type and kind of
 * entry, so a record that is read and written again has the same bytes.
 *
 * <p>Values are boxes, {@code String}, {@code byte[]}, {@code BigDecimal}, {@code Instant} for DATETIME,
 * {@code LocalDate} for DATE, {@link Rid}, {@link RidBag}, {@link CustomValue}, documents, and lists, sets and maps
 * of these. A top-level document decodes each field when it is first asked for, so {@link #get} can throw
 * {@link DecodeException}.
 *
 * <p>A document is mutable and not thread-safe. Two are equal when their class names are, and their fields have the
 * same names, order, types and values.
 */
public sealed interface Document permits EntryDocument {
    /** One field of a document. */
    sealed interface Entry permits DocumentEntry {
        /**
         * {@return an entry that is stored under a property id}
         *
         * @param id the property's id, zero or more
         * @param name the property's name
         * @param type the property's type, which may be ANY
         * @param value the value
         */
        static Entry of(int id, String name, FieldType type, @Nullable Object value) {
            return DocumentEntry.identified(id, name, type, value);
        }

        /** {@return the name, or empty for a property id that the codec did not know} */
        Optional<String> name();

        /** {@return the property id, or empty for an entry that is stored under its name} */
        OptionalInt id();

        /** {@return the stored type, ANY for a null with none, or empty for a property id that was not known} */
        Optional<FieldType> type();

        /**
         * {@return the value}
         *
         * @throws DecodeException if its bytes are damaged, or its property id was not known
         */
        @Nullable
        Object value();
    }

    /** {@return an empty document with no class} */
    static Document create() {
        return create("");
    }

    /**
     * {@return an empty document}
     *
     * @param className its class, or the empty string for none
     */
    static Document create(String className) {
        return new EntryDocument(className);
    }

    /**
     * {@return a field for {@code get}, {@code set} and partial writes on a codec of documents}
     *
     * @param name the stored name
     */
    static Field<Document, @Nullable Object> field(String name) {
        return new FieldKey<>(Document.class, -1, DocumentEntry.checkName(name));
    }

    /** {@return the class name, or the empty string for none} */
    String className();

    /** {@return a snapshot of the fields, in stored order} */
    List<Entry> entries();

    /**
     * {@return whether there is a field of this name, even a null one}
     *
     * @param name the field's name
     */
    boolean has(String name);

    /**
     * {@return a field's value, or null if it is null or absent}
     *
     * @param name the field's name
     * @throws DecodeException if its bytes are damaged, or it may be under a property id that was not known
     */
    @Nullable
    Object get(String name);

    /**
     * Sets a field, as the type of the value's class. A field that exists keeps its position, and its property id
     * while its type stays the same.
     *
     * @param name the field's name
     * @param value its value
     * @return this document
     * @throws IllegalArgumentException if the name is empty, or the value's class has no stored type
     */
    Document set(String name, @Nullable Object value);

    /**
     * Sets a field, as the given type. A value that does not fit the type is refused on writing.
     *
     * @param name the field's name
     * @param value its value
     * @param type its stored type
     * @return this document
     * @throws IllegalArgumentException if the name is empty
     */
    Document set(String name, @Nullable Object value, FieldType type);

    /**
     * Adds an entry, or replaces the one of the same name.
     *
     * @param entry from {@link Entry#of} or from another document
     * @return this document
     */
    Document set(Entry entry);

    /**
     * Removes a field, if there is one of this name.
     *
     * @param name the field's name
     * @return this document
     */
    Document remove(String name);
}
