package dev.orecord.runtime.schemadriven.internal;

import dev.orecord.runtime.internal.shape.Shape;
import dev.orecord.runtime.orient.internal.value.ValueBinder;
import java.time.ZoneId;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One codec's settings, and the value codecs made for them. */
final class SchemaDrivenBinder extends ValueBinder {
    private final Map<Shape<?>, RecordCodec> records = new ConcurrentHashMap<>();
    private final DocumentCodec document = new DocumentCodec(this);

    SchemaDrivenBinder(ZoneId zone) {
        super(zone, false);
    }

    @Override
    protected RecordCodec record(Shape<?> shape) {
        RecordCodec created = new RecordCodec(shape, this);
        RecordCodec known = records.putIfAbsent(shape, created);
        return known == null ? created : known;
    }

    @Override
    public DocumentCodec document() {
        return document;
    }
}
