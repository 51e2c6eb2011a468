package dev.orecord.runtime.ignite;

import dev.orecord.runtime.Codec;
import dev.orecord.runtime.Limits;
import dev.orecord.runtime.ignite.internal.IgniteRecords;
import org.jspecify.annotations.Nullable;

/**
 * A codec for Ignite's binary objects. Its defaults are a cluster's: compact footers, full type names, fields in
 * declaration order and standard UTF-8. A key is found only if every setting is the cluster's.
 *
 * @param <T> the class
 */
public interface IgniteCodec<T extends @Nullable Object> extends Codec<T> {
    /**
     * {@return a codec for any value, null included, that needs no class} Complex objects are {@link IgniteObject},
     * enums {@link IgniteEnum}, arrays of either {@link IgniteArray}, and what only Ignite can interpret
     * {@link IgniteOpaque}.
     */
    static IgniteCodec<@Nullable Object> forValues() {
        return IgniteRecords.values();
    }

    /** {@return a codec that writes each field's id in the footer, so that readers need no schema} Both kinds are always read. */
    IgniteCodec<T> withFullFooter();

    /** {@return a codec for a cluster with {@code new BinaryBasicNameMapper(true)}} */
    IgniteCodec<T> withSimpleNames();

    /**
     * {@return a codec that gives its own class another type name}
     *
     * @param typeName the name, which goes before any {@code @OTypeName}
     */
    IgniteCodec<T> withTypeName(String typeName);

    /** {@return a codec that writes type id 0 and the class name, which a node reads with nothing registered} */
    IgniteCodec<T> withClassNames();

    /** {@return a codec for a cluster with {@code IGNITE_BINARY_SORT_OBJECT_FIELDS=true}} */
    IgniteCodec<T> withSortedFields();

    /**
     * {@return a codec for a cluster with {@code IGNITE_BINARY_MARSHALLER_USE_STRING_SERIALIZATION_VER_2=true}} That
     * encoding keeps lone surrogates.
     */
    IgniteCodec<T> withStringsV2();

    /**
     * {@return a codec that can read compact footers of other schemas than its classes' own, and name unknown fields}
     *
     * @param schemas where to look them up
     */
    IgniteCodec<T> withSchemas(SchemaSource schemas);

    /** {@return a codec that reads an object or enum of any type id as the expected class, at any depth} */
    IgniteCodec<T> withAnyClassName();

    @Override
    IgniteCodec<T> withLimits(Limits limits);
}
