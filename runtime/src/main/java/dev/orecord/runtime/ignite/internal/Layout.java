package dev.orecord.runtime.ignite.internal;

import dev.orecord.annotations.Format;
import dev.orecord.runtime.internal.BoundClass;
import dev.orecord.runtime.internal.shape.Property;
import dev.orecord.runtime.internal.shape.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One concrete class, bound to one codec's settings. */
final class Layout<T> extends BoundClass<T> {
    /** The field that an id feeds. Where several ids feed one, the lowest rank wins. */
    record Target(Slot slot, int rank) {}

    final IgniteBinder binder;
    final IgniteMapper<T> mapper;

    /** The mapper, if top-level objects can take its shorter way. */
    final @Nullable IgniteFlatMapper<T> flat;

    final IgniteTraits traits;
    final String className;
    final int typeId;
    final Stamp stamp;

    /** By property. */
    final Slot[] slots;

    /** The named fields and the raw ones, each in written order. */
    final List<Slot> named = new ArrayList<>();

    final List<Slot> raw = new ArrayList<>();

    /** The properties that each class in the hierarchy declares, the topmost first. */
    final List<List<Slot>> levels = new ArrayList<>();

    /** Whether no field can lead back to the object, or to anything else that a handle can point to. */
    final boolean isLeaf;

    /** Whether the mapper writes the fields in another order than the settings ask for. */
    final boolean isReordered;

    private final Map<Integer, Target> byId = new HashMap<>();

    @SuppressWarnings("unchecked") // A shape's mapper is for its own class.
    Layout(Shape<T> shape, IgniteBinder binder) {
        super(shape);
        this.binder = binder;
        mapper = (IgniteMapper<T>) shape.mapper(Format.IGNITE);
        traits = mapper.traits();
        Settings settings = binder.settings;
        className = settings.typeNames().getOrDefault(shape.javaClass(), traits.typeName);
        typeId = settings.idOf(className);
        slots = new Slot[properties.size()];
        boolean leaf = !hasExtras;
        for (int i = 0; i < slots.length; i++) {
            slots[i] = bind(i, properties.get(i));
            leaf &= slots[i].codec instanceof ScalarCodec || slots[i].codec instanceof EnumCodec;
        }
        isLeaf = leaf;
        isReordered = order(settings.has(Settings.Option.SORTED_FIELDS));
        stamp = Stamp.of(
                settings.refTo(className), Schema.of(namesOf(named)), !settings.has(Settings.Option.FULL_FOOTER));
        mapper.bind(slots);
        flat = mapper instanceof IgniteFlatMapper<T> candidate && candidate.bindFlat(this) ? candidate : null;
    }

    private Slot bind(int index, Property property) {
        boolean isRaw = Arrays.binarySearch(traits.raw, index) >= 0;
        ValueCodec codec = binder.codec(property.type());
        boolean isBare = isRaw && property.isPrimitive() && codec instanceof ScalarCodec;
        Slot slot = new Slot(index, property.name(), codec, isRaw, isBare);
        slot.layout = this;
        if (!isRaw) {
            int rank = 0;
            byId.put(Hashes.ofName(property.name()), new Target(slot, rank));
            for (String alias : property.aliases()) {
                byId.putIfAbsent(Hashes.ofName(alias), new Target(slot, ++rank));
            }
        }
        return slot;
    }

    /** Puts the class's own fields first, as Ignite does, or sorts them. Returns whether sorting moved any. */
    private boolean order(boolean sorted) {
        int start = 0;
        for (int size : traits.levels.length == 0 ? new int[] {slots.length} : traits.levels) {
            levels.add(List.of(slots).subList(start, start + size));
            start += size;
        }
        for (int level = levels.size() - 1; level >= 0; level--) {
            for (Slot slot : levels.get(level)) {
                if (!slot.isRaw) {
                    named.add(slot);
                }
            }
        }
        for (int position : traits.raw) {
            slots[position].place = raw.size();
            raw.add(slots[position]);
        }
        List<Slot> unsorted = List.copyOf(named);
        if (sorted) {
            named.sort(Comparator.comparing(slot -> slot.name));
        }
        for (int i = 0; i < named.size(); i++) {
            named.get(i).place = i;
            named.get(i).straightPlace = i;
        }
        return !named.equals(unsorted);
    }

    @Override
    protected @Nullable T readFlat(byte[] bytes, int start, int length) throws Exception {
        return flat != null && flat.fits(bytes, start, length) ? flat.readFlat(bytes, start, start + length) : null;
    }

    static List<String> namesOf(List<Slot> fields) {
        List<String> names = new ArrayList<>();
        for (Slot slot : fields) {
            names.add(slot.name);
        }
        return names;
    }

    @Nullable
    Target target(int fieldId) {
        return byId.get(fieldId);
    }

    TypeDescription describe(List<Slot> written) {
        Map<String, Integer> fields = new LinkedHashMap<>();
        written.forEach(slot -> fields.put(slot.name, slot.codec.declared));
        String affinityKey = traits.affinityKey < 0 ? null : slots[traits.affinityKey].name;
        return new TypeDescription(typeId, className, binder.settings.mapped(className), fields, affinityKey, null);
    }
}
