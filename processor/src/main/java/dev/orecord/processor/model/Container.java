package dev.orecord.processor.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The collection and map types that a field may be declared as. The names are those of the runtime's constants. */
public enum Container {
    COLLECTION("Collection SequencedCollection"),
    LIST("List"),
    ARRAY_LIST("ArrayList"),
    LINKED_LIST("LinkedList"),
    QUEUE("Queue Deque"),
    ARRAY_DEQUE("ArrayDeque"),
    VECTOR("Vector"),
    COPY_ON_WRITE_LIST("concurrent.CopyOnWriteArrayList"),
    SET("Set SequencedSet"),
    HASH_SET("HashSet"),
    LINKED_HASH_SET("LinkedHashSet"),
    SORTED_SET("SortedSet NavigableSet TreeSet"),
    CONCURRENT_SORTED_SET("concurrent.ConcurrentSkipListSet"),
    ENUM_SET("EnumSet"),
    MAP("Map SequencedMap"),
    HASH_MAP("HashMap"),
    LINKED_HASH_MAP("LinkedHashMap"),
    CONCURRENT_MAP("concurrent.ConcurrentMap concurrent.ConcurrentHashMap"),
    SORTED_MAP("SortedMap NavigableMap TreeMap"),
    CONCURRENT_SORTED_MAP("concurrent.ConcurrentNavigableMap concurrent.ConcurrentSkipListMap"),
    ENUM_MAP("EnumMap");

    private static final Map<String, Container> BY_CLASS = new HashMap<>();

    static {
        for (Container container : values()) {
            for (String name : container.classes.split(" ", -1)) {
                BY_CLASS.put("java.util." + name, container);
            }
        }
    }

    private final String classes;

    Container(String classes) {
        this.classes = classes;
    }

    public static Optional<Container> ofClass(String qualifiedName) {
        return Optional.ofNullable(BY_CLASS.get(qualifiedName));
    }

    /** The simple name of its most general class. */
    public String label() {
        return classes.split(" ", -1)[0].replace("concurrent.", "");
    }

    public boolean isMap() {
        return name().endsWith("MAP");
    }

    public boolean isSet() {
        return name().endsWith("SET");
    }

    public boolean isSorted() {
        return name().contains("SORTED");
    }

    public boolean isOfEnums() {
        return this == ENUM_SET || this == ENUM_MAP;
    }
}
