package dev.orecord.runtime.internal;

import dev.orecord.annotations.FieldType;
import dev.orecord.runtime.internal.shape.MapType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import org.jspecify.annotations.Nullable;

/** A collection that was read with no declared type. It remembers its stored type, which its items cannot tell. */
public sealed interface StoredAs {
    FieldType storedAs();

    /** A list, or a stored set that has equal items. */
    final class ListOf extends ArrayList<@Nullable Object> implements StoredAs {
        private static final long serialVersionUID = 1L;
        private final FieldType type;

        public ListOf(FieldType type, int size) {
            super(size);
            this.type = type;
        }

        @Override
        public FieldType storedAs() {
            return type;
        }
    }

    /** A set. */
    final class SetOf extends LinkedHashSet<@Nullable Object> implements StoredAs {
        private static final long serialVersionUID = 1L;
        private final FieldType type;

        public SetOf(FieldType type, int size) {
            super(MapType.capacity(size));
            this.type = type;
        }

        @Override
        public FieldType storedAs() {
            return type;
        }
    }

    /** A map. */
    final class MapOf extends LinkedHashMap<@Nullable Object, @Nullable Object> implements StoredAs {
        private static final long serialVersionUID = 1L;
        private final FieldType type;

        public MapOf(FieldType type, int size) {
            super(MapType.capacity(size));
            this.type = type;
        }

        @Override
        public FieldType storedAs() {
            return type;
        }
    }
}
