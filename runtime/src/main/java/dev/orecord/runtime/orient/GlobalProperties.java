package dev.orecord.runtime.orient;

import static java.util.Objects.requireNonNull;

import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.Format;
import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.Document;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The property ids of one OrientDB database. An id stands for a name and a type, in every class that declares that
 * pair. Ids differ between databases, and change on export and import.
 */
public final class GlobalProperties {
    /**
     * One id.
     *
     * @param id the id, zero or more
     * @param name the property's name
     * @param type the property's type
     */
    public record Property(int id, String name, FieldType type) {
        /**
         * Checks the parts.
         *
         * @param id the id, zero or more
         * @param name the property's name, not empty
         * @param type the property's type, not {@code DEFAULT}
         */
        public Property {
            if (id < 0 || name.isEmpty() || requireNonNull(type) == FieldType.DEFAULT) {
                throw new IllegalArgumentException("A property needs an id of zero or more, a name and a stored type,"
                        + " but has " + id + ", \"" + name + "\" and " + type);
            }
        }
    }

    private static final GlobalProperties EMPTY = new GlobalProperties(List.of());

    private final Map<Integer, Property> byId = new TreeMap<>();
    private final Map<String, Property> byPair = new HashMap<>();

    private GlobalProperties(Collection<Property> properties) {
        for (Property property : properties) {
            Property other = byId.put(property.id(), property);
            if (other != null && !other.equals(property)) {
                throw new IllegalArgumentException("Id " + property.id() + " is both " + other + " and " + property);
            }
        }
        // Where a pair has two ids, OrientDB uses the higher.
        for (Property property : byId.values()) {
            byPair.put(pair(property.name(), property.type()), property);
        }
    }

    private static String pair(String name, FieldType type) {
        return type.name().concat(" ").concat(name);
    }

    /** {@return no ids, to add to with {@link #with}} */
    public static GlobalProperties empty() {
        return EMPTY;
    }

    /**
     * {@return these ids}
     *
     * @param properties the ids, in any order
     * @throws IllegalArgumentException if one id stands for two pairs
     */
    public static GlobalProperties of(Collection<Property> properties) {
        return new GlobalProperties(properties);
    }

    /**
     * {@return the ids in a database's schema record}
     *
     * @param bytes the stored bytes of the record {@code #0:1}, in V0 or V1
     * @throws DecodeException if they are not a schema record
     */
    public static GlobalProperties fromSchemaRecord(byte[] bytes) {
        Document schema = OrientCodec.forDocuments(Format.ORIENT_V0).read(bytes);
        if (!(schema.get("globalProperties") instanceof Collection<?> items)) {
            throw notASchema("expected the list that the schema record #0:1 has, found none.", null);
        }
        List<Property> properties = new ArrayList<>();
        try {
            for (Object item : items) {
                if (item instanceof Document property
                        && property.get("id") instanceof Integer id
                        && property.get("name") instanceof String name
                        && property.get("type") instanceof String type) {
                    properties.add(new Property(id, name, FieldType.valueOf(type)));
                } else if (item != null) {
                    throw notASchema("expected documents with an id, a name and a type.", null);
                }
            }
            return of(properties);
        } catch (IllegalArgumentException e) {
            throw notASchema("found a property that is not valid.", e);
        }
    }

    private static DecodeException notASchema(String problem, @Nullable Throwable cause) {
        return new DecodeException("Document.globalProperties", 0, problem, cause);
    }

    /**
     * {@return these ids and one more}
     *
     * @param id the id, zero or more
     * @param name the property's name
     * @param type the property's type
     * @throws IllegalArgumentException if the id stands for another pair already
     */
    public GlobalProperties with(int id, String name, FieldType type) {
        List<Property> properties = new ArrayList<>(byId.values());
        properties.add(new Property(id, name, type));
        return of(properties);
    }

    /** {@return all the properties, by ascending id} */
    public List<Property> properties() {
        return List.copyOf(byId.values());
    }

    /**
     * {@return the property that has an id}
     *
     * @param id the id
     */
    public Optional<Property> find(int id) {
        return Optional.ofNullable(byId.get(id));
    }

    /**
     * {@return the property that has a name and a type}
     *
     * @param name the name
     * @param type the type
     */
    public Optional<Property> find(String name, FieldType type) {
        return Optional.ofNullable(byPair.get(pair(name, type)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || (other instanceof GlobalProperties that && byId.equals(that.byId));
    }

    @Override
    public int hashCode() {
        return byId.hashCode();
    }

    @Override
    public String toString() {
        return "GlobalProperties" + byId.values();
    }
}
