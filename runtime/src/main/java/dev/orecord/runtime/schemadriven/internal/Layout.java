package dev.orecord.runtime.schemadriven.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.annotations.Format;
import dev.orecord.runtime.internal.BoundClass;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.NameTable;
import dev.orecord.runtime.internal.shape.Property;
import dev.orecord.runtime.internal.shape.Retired;
import dev.orecord.runtime.internal.shape.Shape;
import dev.orecord.runtime.orient.internal.value.TypeId;
import dev.orecord.runtime.orient.internal.value.ValueCodec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One concrete class in all its versions. */
final class Layout<T> extends BoundClass<T> {
    /** The field that a stored name feeds. Where several names feed one, the lowest rank wins. */
    record Target(int slot, int rank) {}

    final SchemaDrivenBinder binder;
    final SchemaDrivenMapper<T> mapper;
    final SchemaDrivenTraits traits;
    final Slot[] slots;
    final Version current;
    final Template template;
    final int usualHeaderSize;

    /** What a record with class id 0 has of this class: nothing declared. */
    final Version undeclared;

    /** The fields in the order that they are written. */
    final List<Slot> ordered = new ArrayList<>();

    private final NameTable<Target> byName;
    private final @Nullable Target[] byNameId;
    private final Map<String, Integer> nameIds = new HashMap<>();

    /** By the first version that has each set of declared fields. */
    private final NavigableMap<Integer, Version> versions = new TreeMap<>();

    @SuppressWarnings("unchecked") // A shape's mapper is for its own class.
    Layout(Shape<T> shape, SchemaDrivenBinder binder) {
        super(shape);
        this.binder = binder;
        mapper = (SchemaDrivenMapper<T>) shape.mapper(Format.SCHEMA_DRIVEN);
        traits = mapper.traits();
        Map<String, Target> targets = new HashMap<>();
        List<ValueCodec> codecs = new ArrayList<>();
        for (Property property : properties) {
            int rank = 0;
            targets.put(property.name(), new Target(codecs.size(), rank));
            for (String alias : property.aliases()) {
                targets.put(alias, new Target(codecs.size(), ++rank));
            }
            codecs.add(binder.field(property.type()));
        }
        byName = new NameTable<>(targets);
        byNameId = new Target[traits.names().size() + 1];
        for (String name : traits.names()) {
            byNameId[nameIds.size() + 1] = targets.get(name);
            nameIds.put(name, nameIds.size() + 1);
        }
        layOut(declared(codecs, targets));
        current = version(traits.version());
        undeclared = new Version(List.of(), 0, codecs.size());
        slots = new Slot[codecs.size()];
        template = Template.of(traits.classId(), traits.version(), current, bindSlots(codecs));
        usualHeaderSize = HeaderWriter.usualSize(template);
        mapper.bind(this);
    }

    private List<Version.Declared> declared(List<ValueCodec> codecs, Map<String, Target> targets) {
        Map<Integer, Version.Declared> byId = new TreeMap<>();
        for (int slot = 0; slot < codecs.size(); slot++) {
            Property field = properties.get(slot);
            if (field.id() >= 0) {
                byId.put(
                        field.id(),
                        new Version.Declared(
                                field.id(),
                                field.name(),
                                codecs.get(slot).declared,
                                field.since(),
                                Integer.MAX_VALUE,
                                slot,
                                false));
            }
        }
        for (Retired old : shape.retired()) {
            Target heir = targets.get(old.name());
            if (old.id() >= 0) {
                byId.put(
                        old.id(),
                        new Version.Declared(
                                old.id(),
                                old.name(),
                                TypeId.of(old.type()),
                                old.since(),
                                old.until(),
                                heir == null ? -1 : heir.slot(),
                                true));
            }
        }
        return List.copyOf(byId.values());
    }

    private void layOut(List<Version.Declared> declared) {
        Set<Integer> changes = new TreeSet<>(List.of(1));
        for (Version.Declared field : declared) {
            changes.add(field.since());
            changes.add(field.isRetired() ? field.until() + 1 : 1);
        }
        for (int number : changes) {
            versions.put(number, new Version(declared, number, properties.size()));
        }
    }

    /** Returns the keys of the schemaless fields. */
    private List<byte[]> bindSlots(List<ValueCodec> codecs) {
        List<byte[]> keys = new ArrayList<>();
        List<Slot> schemaless = new ArrayList<>();
        for (int i = 0; i < slots.length; i++) {
            Property field = properties.get(i);
            slots[i] = new Slot(
                    i, field.name(), codecs.get(i), field.isCompressed(), field.id() < 0 ? null : current.cellOf(i));
            if (field.id() < 0) {
                schemaless.add(slots[i]);
                keys.add(keyOf(field.name()));
            }
        }
        for (Cell cell : current.cells) {
            ordered.add(slots[cell.slot()]);
        }
        ordered.addAll(schemaless);
        return keys;
    }

    byte[] keyOf(String name) {
        return Template.key(name, nameIds.getOrDefault(name, 0));
    }

    boolean isInNameTable(int slot) {
        return nameIds.containsKey(slots[slot].name);
    }

    Version version(int number) {
        if (number < 1 || number > traits.version()) {
            throw Fault.expected("version 1 to " + traits.version() + " of " + shape.label(), "version " + number)
                    .remedy(
                            number < 1
                                    ? "The record is damaged."
                                    : "A newer version cannot be laid out: upgrade the class.");
        }
        return requireNonNull(versions.floorEntry(number)).getValue();
    }

    @Nullable
    Target target(HeaderEntry entry, byte[] bytes) {
        if (entry.nameId == 0) {
            return byName.get(bytes, entry.nameAt, entry.nameLength);
        }
        return entry.nameId < byNameId.length ? byNameId[entry.nameId] : null;
    }
}
