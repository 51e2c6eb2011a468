package dev.orecord.runtime.ignite.internal;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a cluster must be told about a type before its own clients can read it.
 *
 * @param className the name that a Java peer loads
 * @param fields the code of each field's declared type, by name, in written order
 * @param constants the constants of an enum, in order, or null for any other type
 */
public record TypeDescription(
        int typeId,
        String className,
        String typeName,
        Map<String, Integer> fields,
        @Nullable String affinityKey,
        @Nullable List<String> constants) {
    /** The class of every {@code java.time} value in the fallback format. */
    public static final TypeDescription JAVA_TIME = ofName(FallbackScalars.TIME, FallbackScalars.TIME_CLASS);

    /** A class that bytes refer to by id, and that has no metadata. */
    static TypeDescription ofName(int typeId, String className) {
        return new TypeDescription(typeId, className, "", Map.of(), null, null);
    }

    public boolean isNameOnly() {
        return typeName.isEmpty();
    }
}
