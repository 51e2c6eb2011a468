package dev.orecord.runtime.ignite.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The byte that tells which class a collection or map had. */
final class Hints {
    static final int OTHER_SET = -1;
    static final int OTHER = 0;
    static final int ARRAY_LIST = 1;
    static final int LINKED_LIST = 2;
    static final int HASH_SET = 3;
    static final int LINKED_HASH_SET = 4;
    static final int SINGLETON_LIST = 5;

    static final int HASH_MAP = 1;
    static final int LINKED_HASH_MAP = 2;

    /** Not a stored hint: a {@code TreeSet} or {@code TreeMap}, which is stored as an object. */
    static final int TREE = 100;

    /** Not a stored hint: a class that Ignite would write in its fallback format. */
    static final int NONE = 101;

    private static final Class<?> SINGLETON = Collections.singletonList(0).getClass();

    private Hints() {}

    /** A container that was read with no class, and keeps a hint or an order that no JDK class would. */
    sealed interface Kept {
        int hint();
    }

    static int of(Object container) {
        Class<?> type = container.getClass();
        if (type == ArrayList.class || type == HashMap.class) {
            return ARRAY_LIST;
        } else if (type == LinkedList.class || type == LinkedHashMap.class) {
            return LINKED_LIST;
        } else if (type == HashSet.class) {
            return HASH_SET;
        } else if (type == LinkedHashSet.class) {
            return LINKED_HASH_SET;
        } else if (type == SINGLETON) {
            return SINGLETON_LIST;
        } else if (container instanceof TreeSet<?> set) {
            return set.comparator() == null ? TREE : NONE;
        } else if (container instanceof TreeMap<?, ?> map) {
            return map.comparator() == null ? TREE : NONE;
        }
        return container instanceof Kept kept ? kept.hint() : NONE;
    }

    static boolean isSet(int hint) {
        return hint == HASH_SET || hint == LINKED_HASH_SET || hint == OTHER_SET || hint == TREE;
    }

    /** A list. */
    static final class KeptList extends ArrayList<@Nullable Object> implements Kept {
        private static final long serialVersionUID = 1L;
        private final int hint;

        KeptList(int hint) {
            this.hint = hint;
        }

        @Override
        public int hint() {
            return hint;
        }
    }

    /** A set. */
    static final class KeptSet extends LinkedHashSet<@Nullable Object> implements Kept {
        private static final long serialVersionUID = 1L;
        private final int hint;

        KeptSet(int hint) {
            this.hint = hint;
        }

        @Override
        public int hint() {
            return hint;
        }
    }

    /** A map. */
    static final class KeptMap extends LinkedHashMap<@Nullable Object, @Nullable Object> implements Kept {
        private static final long serialVersionUID = 1L;
        private final int hint;

        KeptMap(int hint) {
            this.hint = hint;
        }

        @Override
        public int hint() {
            return hint;
        }
    }
}
