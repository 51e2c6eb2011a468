package dev.orecord.formats;

import dev.orecord.annotations.Format;
import dev.orecord.runtime.Codec;
import dev.orecord.runtime.ignite.IgniteCodec;
import dev.orecord.testing.Codecs;

/** Each kind of bytes that a codec can write: the formats, with both of Ignite's footers. */
enum Wire {
    ORIENT_V0(Format.ORIENT_V0),
    ORIENT_V1(Format.ORIENT_V1),
    SCHEMA_DRIVEN(Format.SCHEMA_DRIVEN),
    IGNITE_COMPACT(Format.IGNITE),
    IGNITE_FULL(Format.IGNITE);

    private final Format format;

    Wire(Format format) {
        this.format = format;
    }

    boolean isIgnite() {
        return format == Format.IGNITE;
    }

    <T> Codec<T> codec(Class<T> type) {
        Codec<T> codec = Codecs.forClass(type, format);
        return this == IGNITE_FULL ? ((IgniteCodec<T>) codec).withFullFooter() : codec;
    }

    @SuppressWarnings("unchecked") // A value is an instance of its own class.
    <T> Codec<T> codecOf(T value) {
        return codec((Class<T>) value.getClass());
    }

    <T> byte[] write(T value) {
        return codecOf(value).write(value);
    }

    <T> T roundTrip(T value) {
        return codecOf(value).read(write(value));
    }
}
