package dev.orecord.runtime.ignite.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Filling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Mends what a cycle disturbs, once the whole record is read. A key may have gone into a set or map before it had its
 * fields, and a class may have copied a collection before that had its items.
 */
final class Cycles {
    /** A set or map, with all that was read for it. */
    final class Table {
        private final Object target;
        private final Filling filling;
        private final List<@Nullable Object> keys = new ArrayList<>();
        private final List<@Nullable Object> values = new ArrayList<>();
        private long weight;
        private boolean isIncomplete;

        private Table(Object target, Filling filling) {
            this.target = target;
            this.filling = filling;
        }

        /** Adds a key now if it can, since a constructor or setter may want to see it. A set's values are null. */
        void add(@Nullable Object key, @Nullable Object value, long keyWeight) {
            keys.add(key);
            values.add(value);
            weight = Math.max(weight, keyWeight);
            try {
                insert(filling, key, value);
            } catch (Fault fault) {
                if (!hasCycle() || in.comparisonsLeft() < 0) {
                    throw fault;
                }
                isIncomplete = true;
            }
        }

        @SuppressWarnings("unchecked") // The reader made it, for any items.
        private void insert(Filling with, @Nullable Object key, @Nullable Object value) {
            if (target instanceof Map<?, ?>) {
                with.put(in, (Map<@Nullable Object, @Nullable Object>) target, key, value);
            } else {
                with.add(in, (Collection<@Nullable Object>) target, key);
            }
        }

        private void mend() {
            if (isIncomplete || !findsKeys()) {
                changed.add(target);
                keysOf(target).clear();
                Filling anew = filling.again();
                for (int i = 0; i < keys.size(); i++) {
                    charge(keys.get(i));
                    insert(anew, keys.get(i), values.get(i));
                }
            }
        }

        /** Keys that cannot be hashed now that their cycle is closed are left where they are, as they were written. */
        private boolean findsKeys() {
            for (int i = 0; canHash && i < keys.size(); i++) {
                charge(keys.get(i));
                try {
                    if (!keysOf(target).contains(keys.get(i))) {
                        return false;
                    }
                } catch (RuntimeException | StackOverflowError e) {
                    canHash = false;
                }
            }
            return true;
        }

        /** A key may now lead into all that its cycle has gained since. */
        private void charge(@Nullable Object key) {
            in.charge(key == null ? 0 : shared.weigh(key, weight + heaviestTarget));
        }
    }

    /** A collection or map that was read for a field of the object at an index. */
    private record Given(int objectStart, Slot slot, Object value) {}

    private record Held(Object owner, Given given) {}

    private final IgniteReader in;
    private final SharedValues shared;
    private final List<Table> tables = new ArrayList<>();
    private final Deque<Given> awaitingOwner = new ArrayDeque<>();
    private final List<Held> held = new ArrayList<>();

    /** The collections and maps that have changed since they could first be copied. */
    private final Set<Object> changed = Collections.newSetFromMap(new IdentityHashMap<>());

    private boolean canHash = true;
    private long heaviestTarget;

    Cycles(IgniteReader in, SharedValues shared) {
        this.in = in;
        this.shared = shared;
    }

    /** Nothing changes before a handle leads back to an unfinished value. */
    private boolean hasCycle() {
        return !changed.isEmpty();
    }

    Table watch(Object target, Filling filling) {
        Table table = new Table(target, filling);
        tables.add(table);
        return table;
    }

    /** Notes a handle to a value that is still being read. */
    void leadBackTo(Object unfinished) {
        changed.add(unfinished);
    }

    /** Notes the weight of a finished value, if a cycle led back to it. */
    void weighed(@Nullable Object value, long weight) {
        if (changed.contains(value)) {
            heaviestTarget = Math.max(heaviestTarget, weight);
        }
    }

    void given(int objectStart, Slot slot, @Nullable Object value) {
        if (hasCycle() && (value instanceof Collection<?> || value instanceof Map<?, ?>)) {
            awaitingOwner.push(new Given(objectStart, slot, value));
        }
    }

    void finished(int objectStart, Object owner) {
        while (!awaitingOwner.isEmpty() && awaitingOwner.element().objectStart == objectStart) {
            held.add(new Held(owner, awaitingOwner.pop()));
        }
    }

    /** Goes from the inside out, since a key's hash can include a table of its own. */
    void close() {
        for (int i = tables.size() - 1; hasCycle() && i >= 0; i--) {
            tables.get(i).mend();
        }
        for (Held each : held) {
            if (changed.contains(each.given.value)) {
                mendCopy(each.owner, each.given.slot, each.given.value);
            }
        }
    }

    private void mendCopy(Object owner, Slot slot, Object whole) {
        Layout<?> layout = requireNonNull(slot.layout);
        try {
            Object copy = layout.valueOf(owner, slot.index);
            if (!isBehind(copy, whole)) {
                return;
            }
            refill(requireNonNull(copy), whole);
            if (!isBehind(layout.valueOf(owner, slot.index), whole)) {
                return;
            }
        } catch (UnsupportedOperationException immutable) {
            // The refusal below says all that the user needs.
        } catch (RuntimeException e) {
            throw Fault.thrownBy("filling " + layout.shape.label() + "." + slot.name, e);
        }
        throw Fault.of("found a cycle that cannot be built: " + layout.shape.label() + " copied "
                        + Fault.quote(slot.name) + " before it was whole, and the copy cannot be changed")
                .remedy("Let the class keep the collection that it is given.");
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isBehind(@Nullable Object copy, Object whole) {
        if (copy == whole
                || !(whole instanceof Map<?, ?> ? copy instanceof Map<?, ?> : copy instanceof Collection<?>)) {
            return false;
        }
        Collection<?> kept = keysOf(requireNonNull(copy));
        Collection<?> all = keysOf(whole);
        in.spendComparisons(all.size());
        return kept.size() != all.size() || (kept instanceof Set<?> && !kept.containsAll(all));
    }

    @SuppressWarnings("unchecked") // Both are of the field's type.
    private static void refill(Object copy, Object whole) {
        if (copy instanceof Map<?, ?>) {
            Filling.replace((Map<Object, Object>) copy, (Map<?, ?>) whole);
        } else {
            Filling.replace((Collection<Object>) copy, (Collection<?>) whole);
        }
    }

    private static Collection<?> keysOf(Object container) {
        return container instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) container;
    }
}
