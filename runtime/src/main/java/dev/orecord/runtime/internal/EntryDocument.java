package dev.orecord.runtime.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.annotations.FieldType;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Document}. */
public final class EntryDocument implements Document {
    private final String className;
    private final List<DocumentEntry> entries = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();

    public EntryDocument(String className) {
        this.className = requireNonNull(className, "className");
    }

    /** Adds an entry that was read, unless its name was read before. */
    public void addStored(DocumentEntry entry) {
        if (entry.name().isPresent() && has(entry.label())) {
            throw Fault.expected("distinct field names", Fault.quote(entry.label()) + " twice");
        }
        set(entry);
    }

    public List<DocumentEntry> storedEntries() {
        return entries;
    }

    /** A document with the named fields of this one. */
    public Document only(Collection<? extends Field<Document, ?>> fields) {
        Set<String> names = new HashSet<>();
        for (Field<Document, ?> field : fields) {
            names.add(field.name());
        }
        Document part = new EntryDocument(className);
        for (DocumentEntry entry : entries) {
            if (entry.name().isPresent() && names.contains(entry.label())) {
                part.set(entry);
            }
        }
        return part;
    }

    @Override
    public String className() {
        return className;
    }

    @Override
    public List<Entry> entries() {
        return List.copyOf(entries);
    }

    @Override
    public boolean has(String name) {
        return positions.containsKey(name);
    }

    @Override
    public @Nullable Object get(String name) {
        Integer position = positions.get(name);
        if (position != null) {
            return entries.get(position).value();
        }
        // The field may be one of the entries with no name. Decoding that says which id it has, and what to do.
        for (int i = 0; positions.size() < entries.size() && i < entries.size(); i++) {
            if (entries.get(i).name().isEmpty()) {
                entries.get(i).value();
            }
        }
        return null;
    }

    @Override
    public Document set(String name, @Nullable Object value) {
        return set(name, value, FieldType.DEFAULT);
    }

    @Override
    public Document set(String name, @Nullable Object value, FieldType type) {
        DocumentEntry entry = DocumentEntry.named(name, type, value);
        Integer position = positions.get(name);
        return set(position == null ? entry : entry.replacing(entries.get(position)));
    }

    @Override
    public Document set(Entry entry) {
        DocumentEntry added = (DocumentEntry) entry;
        Integer position = added.name().isEmpty() ? null : positions.putIfAbsent(added.label(), entries.size());
        if (position == null) {
            entries.add(added);
        } else {
            entries.set(position, added);
        }
        return this;
    }

    @Override
    public Document remove(String name) {
        Integer removed = positions.remove(name);
        if (removed != null) {
            entries.remove((int) removed);
            positions.replaceAll((other, position) -> position > removed ? position - 1 : position);
        }
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EntryDocument that && className.equals(that.className) && entries.equals(that.entries);
    }

    @Override
    public int hashCode() {
        return 31 * className.hashCode() + entries.hashCode();
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", className + "{", "}");
        for (DocumentEntry entry : entries) {
            text.add(entry.toString());
        }
        return text.toString();
    }
}
