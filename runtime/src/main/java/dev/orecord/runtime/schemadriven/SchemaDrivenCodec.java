package dev.orecord.runtime.schemadriven;

import dev.orecord.runtime.Codec;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.Field;
import dev.orecord.runtime.Limits;
import dev.orecord.runtime.schemadriven.internal.SchemaDrivenRecords;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * A codec for the schema-driven format. It writes its class's current version, and reads that and every older one.
 *
 * @param <T> the class
 */
public interface SchemaDrivenCodec<T> extends Codec<T> {
    /** {@return a codec for records with class id 0, which have no class and no declared fields} */
    static SchemaDrivenCodec<Document> forDocuments() {
        return SchemaDrivenRecords.documents();
    }

    /**
     * Replaces one field inside the given array, if the record keeps its length. A fixed-length field always fits, and
     * takes the same time however many fields there are. Another fits in its old place, a hole or the reserved space.
     * So does a fixed-length field that a later version of the class has widened and set.
     *
     * @param <V> the field's type
     * @param bytes exactly one record
     * @param field the field to replace
     * @param value its new value
     * @return true if it was replaced; false if it did not fit and nothing changed, in which case {@link #set} will do
     */
    <V extends @Nullable Object> boolean update(byte[] bytes, Field<T, V> field, @Nullable V value);

    /**
     * {@return a codec that leaves room in each top-level record for values to grow}
     *
     * @param bytes how many zero bytes to add to the data
     */
    SchemaDrivenCodec<T> withReservedSpace(int bytes);

    /**
     * {@return a codec that converts between instants and days in another zone than UTC}
     *
     * @param zone the zone
     */
    SchemaDrivenCodec<T> withTimeZone(ZoneId zone);

    @Override
    SchemaDrivenCodec<T> withLimits(Limits limits);
}
