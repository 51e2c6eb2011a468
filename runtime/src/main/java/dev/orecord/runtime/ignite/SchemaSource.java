package dev.orecord.runtime.ignite;

import dev.orecord.runtime.ignite.internal.Schema;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives the field names behind a schema id. It must be thread-safe. A codec remembers each schema that it finds. */
@FunctionalInterface
public interface SchemaSource {
    /**
     * {@return the names of a schema's fields in written order, or empty if the schema is not known}
     *
     * @param typeId the type of the object
     * @param schemaId the id of its schema
     */
    Optional<List<String>> fieldNames(int typeId, int schemaId);

    /**
     * {@return a source of fixed schemas, for any type}
     *
     * @param schemas for each schema, its field names in written order
     */
    static SchemaSource of(Collection<List<String>> schemas) {
        Map<Integer, List<String>> byId = new HashMap<>();
        for (List<String> names : schemas) {
            byId.put(Schema.of(names).id(), List.copyOf(names));
        }
        return (typeId, schemaId) -> Optional.ofNullable(byId.get(schemaId));
    }
}
