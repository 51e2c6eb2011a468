package dev.orecord.runtime.internal;

import dev.orecord.runtime.internal.shape.Property;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules for the fields that an {@code @OExtra} map holds. */
public final class Extras {
    private Extras() {}

    /** The entries to write, once each name is known to stand for a field of its own. */
    public static List<Map.Entry<String, ?>> checked(Map<String, ?> extras, List<Property> declared) {
        List<Map.Entry<String, ?>> entries = new ArrayList<>(extras.entrySet());
        Set<String> taken = new HashSet<>();
        for (Property property : declared) {
            taken.add(property.name());
            taken.addAll(property.aliases());
        }
        for (Map.Entry<String, ?> entry : entries) {
            String name = entry.getKey();
            if (name == null || name.isEmpty()) {
                throw Fault.expected("a name for each extra field", name == null ? "null" : "an empty one");
            }
            if (!taken.add(Utf8.asStored(name))) {
                throw Fault.expected("extra fields with names of their own", Fault.quote(name) + ", which is taken");
            }
        }
        return entries;
    }

    public static void put(Map<String, @Nullable Object> extras, String name, @Nullable Object value) {
        if (extras.containsKey(name)) {
            throw Fault.expected("each field once", Fault.quote(name) + " twice");
        }
        extras.put(name, value);
    }
}
