package dev.orecord.runtime.orient.internal.value;

import dev.orecord.annotations.FieldType;
import dev.orecord.runtime.internal.Filling;
import dev.orecord.runtime.internal.StoredAs;
import dev.orecord.runtime.internal.shape.MapType;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map, whose keys are stored as strings. */
final class MapCodec extends ValueCodec {
    private final MapType type;
    private final KeyCodec keys;
    private final ValueCodec values;

    MapCodec(int stored, MapType type, ValueCodec values) {
        super(stored);
        this.type = type;
        this.keys = new KeyCodec(type.key());
        this.values = values;
    }

    @Override
    public int write(ValueWriter out, Object value) {
        Map<?, ?> map = (Map<?, ?>) value;
        type.checkOrder(map);
        MapEntries.write(out, declared, keys, values, map);
        return declared;
    }

    @Override
    public Object read(ValueReader in, int stored) {
        if (stored != TypeId.EMBEDDEDMAP && stored != TypeId.LINKMAP) {
            throw TypeId.mismatch(declared, stored);
        }
        return read(in, stored, false);
    }

    /** Reads a map, into one that remembers its stored type if asked. */
    Object read(ValueReader in, int stored, boolean remember) {
        Builder builder = new Builder(remember ? TypeId.toFieldType(stored) : null);
        MapEntries.read(in, stored, values, builder);
        return builder.map;
    }

    @Override
    boolean rounds() {
        return values.rounds();
    }

    @Override
    public ValueCodec leaf() {
        return values.leaf();
    }

    private final class Builder implements MapEntries.Sink {
        private final @Nullable FieldType remembered;
        private Map<@Nullable Object, @Nullable Object> map = Collections.emptyMap();
        private Filling filling = Filling.forItems();

        Builder(@Nullable FieldType remembered) {
            this.remembered = remembered;
        }

        @Override
        public void begin(ValueReader in, int count) {
            map = remembered == null ? type.create(count) : new StoredAs.MapOf(remembered, count);
            filling = Filling.forKeys(type.key(), count);
        }

        @Override
        public void accept(ValueReader in, String key, @Nullable Object value) {
            filling.put(in, map, keys.parse(key), value);
        }
    }
}
