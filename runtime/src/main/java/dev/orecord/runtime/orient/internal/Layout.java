package dev.orecord.runtime.orient.internal;

import dev.orecord.annotations.Format;
import dev.orecord.runtime.internal.BoundClass;
import dev.orecord.runtime.internal.shape.Property;
import dev.orecord.runtime.internal.shape.Shape;
import dev.orecord.runtime.orient.internal.value.ValueCodec;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One concrete class, bound to one codec's ids. */
final class Layout<T> extends BoundClass<T> {
    final Template template;
    final Slot[] slots;
    final HeaderPattern pattern;
    final KeyTable keys;
    final OrientMapper<T> mapper;
    final OrientBinder binder;

    /** The mapper, if top-level V0 records can take its shorter way. */
    final @Nullable OrientFlatMapper<T> flat;

    @SuppressWarnings("unchecked") // A shape's mapper is for its own class.
    Layout(Shape<T> shape, OrientBinder binder) {
        super(shape);
        this.binder = binder;
        List<EntryKey> entryKeys = new ArrayList<>();
        List<ValueCodec> codecs = new ArrayList<>();
        for (Property property : properties) {
            ValueCodec codec = binder.field(property.type());
            codecs.add(codec);
            entryKeys.add(binder.keyFor(property.name(), property.id(), codec.declared));
        }
        template = new Template(shape.name(), entryKeys, codecs);
        slots = template.slots;
        pattern = new HeaderPattern(template);
        keys = new KeyTable(properties, slots, shape.retired(), binder);
        mapper = (OrientMapper<T>) shape.mapper(Format.ORIENT_V0);
        mapper.bind(this);
        flat = mapper instanceof OrientFlatMapper<T> candidate && candidate.bindFlat(this) ? candidate : null;
    }

    @Override
    protected @Nullable T readFlat(byte[] bytes, int start, int length) throws Exception {
        return flat != null && flat.fits(bytes, start, length) ? flat.readFlat(bytes, start, start + length) : null;
    }

    /** The fields of a value, for a record whose header is not the template's. */
    List<Planned> plan(Object value, @Nullable BitSet only) {
        List<Planned> planned = new ArrayList<>();
        for (Slot slot : slots) {
            if (only == null || only.get(slot.index)) {
                planned.add(new Planned(slot.key, slot.codec, valueOf(value, slot.index)));
            }
        }
        return planned;
    }

    /** The fields of a value, followed by its extra ones. */
    List<Planned> planWithExtras(Object value) {
        List<Planned> planned = plan(value, null);
        for (Map.Entry<String, ?> extra : checkedExtras(value)) {
            planned.add(new Planned(EntryKey.named(extra.getKey()), binder.anyField(), extra.getValue()));
        }
        return planned;
    }
}
