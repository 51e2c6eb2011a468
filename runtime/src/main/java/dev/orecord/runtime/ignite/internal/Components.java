package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.shape.Scalar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The id that Ignite gives to the component of an object array. For the JDK's classes it follows no one rule. */
final class Components {
    private static final Map<String, Integer> FIXED =
            new HashMap<>(Map.of("java.lang.Object", -1, "[Ljava.lang.Object;", (int) Codes.OBJECT_ARRAY));

    /** Those that Ignite lists as system classes, and hashes with their case. */
    private static final Set<String> SYSTEM = Set.of(
            "java.lang.Number",
            "java.math.BigInteger",
            "java.sql.Date",
            "java.util.ArrayDeque",
            "java.util.Vector",
            "java.util.EnumSet",
            "java.util.EnumMap",
            "java.util.concurrent.ConcurrentHashMap",
            "java.util.concurrent.ConcurrentSkipListMap",
            "java.util.concurrent.ConcurrentSkipListSet",
            "java.util.concurrent.CopyOnWriteArrayList",
            "java.io.Serializable");

    static {
        for (Scalar scalar : Scalar.values()) {
            ScalarCodec codec = ScalarCodec.of(scalar);
            if (codec.code != Codes.FALLBACK) {
                FIXED.put(scalar.className(), (int) codec.code);
            }
            if (Codes.isStandardArray(ArrayCodec.codeFor(codec))) {
                FIXED.put("[L" + scalar.className() + ";", ArrayCodec.codeFor(codec));
            }
        }
        String descriptors = "BSIJFDCZ";
        for (int i = 0; i < descriptors.length(); i++) {
            FIXED.put("[" + descriptors.charAt(i), Codes.BYTE_ARRAY + i);
        }
        for (String name : List.of("ArrayList", "LinkedList", "HashSet", "LinkedHashSet", "HashMap", "LinkedHashMap")) {
            FIXED.put("java.util." + name, Hashes.ofName(name));
        }
    }

    private Components() {}

    static TypeRef of(Class<?> component, IgniteBinder binder) {
        String name = component.getName();
        Integer fixed = FIXED.get(name);
        if (fixed != null || SYSTEM.contains(name)) {
            return new TypeRef(fixed != null ? fixed : name.hashCode(), "");
        }
        if (component == TreeMap.class || component == TreeSet.class) {
            return TypeRef.unregistered(name);
        }
        binder.announce(() -> TypeDescription.ofName(binder.settings.idOf(name), name));
        return binder.settings.refTo(name);
    }
}
