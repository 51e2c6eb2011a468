package dev.orecord.runtime.orient;

import dev.orecord.annotations.Format;
import dev.orecord.runtime.Codec;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.Limits;
import dev.orecord.runtime.orient.internal.OrientRecords;
import java.time.ZoneId;

/**
 * A codec for OrientDB's records. It writes one version of the format and reads both.
 *
 * @param <T> the class
 */
public interface OrientCodec<T> extends Codec<T> {
    /**
     * {@return a codec for records that have no class} Without {@link #withGlobalProperties}, it can show and keep an
     * id entry but not decode it.
     *
     * @param format the version to write: {@code ORIENT_V0} or {@code ORIENT_V1}
     */
    static OrientCodec<Document> forDocuments(Format format) {
        return OrientRecords.documents(format);
    }

    /**
     * {@return a codec that uses one database's ids in place of the annotated ones} Fields are matched by name and
     * type. One with no such pair is written as a name entry.
     *
     * @param properties the database's ids
     */
    OrientCodec<T> withGlobalProperties(GlobalProperties properties);

    /** {@return a codec with no ids, which writes every field as a name entry} Any database reads those. */
    OrientCodec<T> withNames();

    /**
     * {@return a codec that converts between instants and days in another zone than UTC}
     *
     * @param zone the database's time zone
     */
    OrientCodec<T> withTimeZone(ZoneId zone);

    /**
     * {@return a codec that reads a top-level record with no class name as this class} V1 stores none, so a type with
     * subtypes needs it.
     *
     * @param className the stored name of the class or of one of its subtypes
     * @throws IllegalArgumentException if it is neither
     */
    OrientCodec<T> withClassName(String className);

    /** {@return a codec that reads a record of any class name as the expected class, at any depth} */
    OrientCodec<T> withAnyClassName();

    /**
     * {@return the stored name of a value's class, to keep beside a V1 record for {@link #withClassName}}
     *
     * @param value an instance of the class or of one of its subtypes
     */
    String classNameOf(T value);

    @Override
    OrientCodec<T> withLimits(Limits limits);
}
