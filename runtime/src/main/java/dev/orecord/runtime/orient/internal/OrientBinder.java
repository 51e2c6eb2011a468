package dev.orecord.runtime.orient.internal;

import dev.orecord.runtime.internal.shape.Shape;
import dev.orecord.runtime.orient.GlobalProperties;
import dev.orecord.runtime.orient.internal.value.TypeId;
import dev.orecord.runtime.orient.internal.value.ValueBinder;
import java.time.ZoneId;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One codec's settings, and the value codecs made for them. */
final class OrientBinder extends ValueBinder {
    /** A database's ids, or null to use the annotated ones. */
    final @Nullable GlobalProperties globals;

    final ZoneId zone;
    final boolean acceptsAnyClassName;

    /** Whether OrientDB will decode what is written, and so must be able to hold it. */
    final boolean isForDatabase;

    private final Map<Shape<?>, RecordCodec> records = new ConcurrentHashMap<>();
    private volatile @Nullable DocumentCodec document;

    OrientBinder(@Nullable GlobalProperties globals, ZoneId zone, boolean acceptsAnyClassName, boolean isForDatabase) {
        super(zone, isForDatabase);
        this.isForDatabase = isForDatabase;
        this.globals = globals;
        this.zone = zone;
        this.acceptsAnyClassName = acceptsAnyClassName;
    }

    @Override
    protected RecordCodec record(Shape<?> shape) {
        RecordCodec created = new RecordCodec(shape, this);
        RecordCodec known = records.putIfAbsent(shape, created);
        return known == null ? created : known;
    }

    @Override
    public DocumentCodec document() {
        DocumentCodec codec = document;
        if (codec == null) {
            codec = new DocumentCodec(this);
            document = codec;
        }
        return codec;
    }

    /** The key to write for a field that has, or lacks, an id of its own. */
    EntryKey keyFor(String name, int ownId, int type) {
        if (globals == null) {
            return EntryKey.of(name, ownId, type);
        }
        GlobalProperties.Property global =
                globals.find(name, TypeId.toFieldType(type)).orElse(null);
        return EntryKey.of(name, global == null ? -1 : global.id(), type);
    }
}
