package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.Fault;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The JDK's classes that Ignite writes as complex objects. */
final class JdkObjects {
    static final String TREE_MAP = "org.apache.ignite.internal.binary.BinaryTreeMap";
    static final String TREE_SET = "org.apache.ignite.internal.binary.BinaryTreeSet";
    static final String OPTIONAL = "java.util.Optional";

    /** A system type, so it always goes by name and has no flags. */
    static final Stamp TREE_MAP_STAMP = new Stamp(TypeRef.unregistered(TREE_MAP), Schema.EMPTY, 0);

    /** Each field of these views is the set or map that they show. */
    private static final String VIEWS = "java.util.Collections$";

    private static final List<String> SET_VIEWS =
            List.of("UnmodifiableNavigableSet", "UnmodifiableNavigableSet$EmptyNavigableSet");
    private static final List<String> MAP_VIEWS =
            List.of("UnmodifiableNavigableMap", "UnmodifiableNavigableMap$EmptyNavigableMap");

    private JdkObjects() {}

    static boolean is(Frame frame, String className, Settings settings) {
        return settings.idOf(frame.type()) == settings.idOf(className);
    }

    static boolean isView(Frame frame, boolean ofMap, Settings settings) {
        for (String view : ofMap ? MAP_VIEWS : SET_VIEWS) {
            if (frame.fieldCount > 0 && is(frame, VIEWS + view, settings)) {
                return true;
            }
        }
        return false;
    }

    /** Reads the set or map behind a view, whose frame has been read. */
    static @Nullable Object readView(IgniteReader in, Frame frame, ValueCodec codec) {
        int end = frame.end;
        int limit = in.limit();
        in.descend();
        in.window(frame.dataStart, frame.fieldsEnd);
        Object value = codec.readValue(in);
        in.window(end, limit);
        in.ascend();
        return value;
    }

    /** Whether an object is a tree in natural order. */
    static boolean isNaturalTree(IgniteReader in, Frame frame, String className, Settings settings) {
        return is(frame, className, settings)
                && frame.fieldsEnd < frame.dataEnd
                && in.bytes()[frame.fieldsEnd] == Codes.NULL;
    }

    /** Moves into a tree's raw data, one level down, and returns its count. */
    static int enterTree(IgniteReader in, Frame frame, String className, Settings settings) {
        if (!isNaturalTree(in, frame, className, settings)) {
            throw is(frame, className, settings)
                    ? Fault.expected("a tree in natural order", "one with a comparator, whose class is never loaded")
                    : Fault.expected(className.equals(TREE_MAP) ? "map" : "collection", "an object of " + frame.type());
        }
        in.descend();
        in.window(frame.fieldsEnd + 1, frame.dataEnd);
        return in.claim(in.int32LE());
    }

    /** Whether keys that were read with no class can go in a {@code TreeSet} or {@code TreeMap}. */
    static boolean canSort(Collection<?> keys) {
        Object previous = null;
        for (Object key : keys) {
            if (!(key instanceof Comparable<?>) || (previous != null && !isBefore(previous, key))) {
                return false;
            }
            previous = key;
        }
        return true;
    }

    @SuppressWarnings("unchecked") // Both are Comparable, and of one class.
    private static boolean isBefore(Object a, Object b) {
        return a.getClass() == b.getClass() && ((Comparable<Object>) a).compareTo(b) < 0;
    }

    static TypeDescription describe(String className, Map<String, Integer> fields, Settings settings) {
        return new TypeDescription(settings.idOf(className), className, settings.mapped(className), fields, null, null);
    }
}
