package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Filling;
import dev.orecord.runtime.internal.shape.CollectionKind;
import dev.orecord.runtime.internal.shape.CollectionType;
import dev.orecord.runtime.internal.shape.MapType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A list, queue or set. It is read as the class that its hint names, if the field can hold that. */
final class CollectionCodec extends ValueCodec {
    private final CollectionType type;
    private final CollectionKind kind;
    private final ValueCodec items;
    private final IgniteBinder binder;
    private final boolean usesHandles;

    CollectionCodec(CollectionType type, ValueCodec items, IgniteBinder binder) {
        super(
                switch (type.kind()) {
                    case ARRAY_LIST, LINKED_LIST, HASH_SET, LINKED_HASH_SET -> Codes.COLLECTION;
                    default -> Codes.OBJECT;
                });
        this.type = type;
        this.kind = type.kind();
        this.items = items;
        this.binder = binder;
        this.usesHandles = !items.adapts();
    }

    @Override
    void write(IgniteWriter out, Object value) {
        Collection<?> collection = (Collection<?>) value;
        type.checkOrder(collection);
        int hint = Hints.of(value);
        if (hint == Hints.TREE || kind == CollectionKind.SORTED_SET) {
            writeTree(out, collection);
            return;
        }
        // An immutable collection may be shared by chance, and must not come back as one mutable one.
        if (hint != Hints.NONE && usesHandles && out.writeHandle(value)) {
            return;
        }
        int count = collection.size();
        out.descend();
        out.int8(Codes.COLLECTION);
        out.int32LE(count);
        out.int8(hint != Hints.NONE ? hint : substitute(value));
        writeItems(out, collection, count);
        out.ascend();
    }

    /** The hint of an ordinary class that a peer's field of the same type could hold. */
    private static int substitute(Object value) {
        return value instanceof Set<?>
                ? Hints.LINKED_HASH_SET
                : value instanceof Queue<?> ? Hints.LINKED_LIST : Hints.ARRAY_LIST;
    }

    private void writeTree(IgniteWriter out, Collection<?> set) {
        Stamp stamp = Stamp.of(binder.settings.refTo(JdkObjects.TREE_SET), Schema.EMPTY, binder.isCompact);
        binder.announce(() -> JdkObjects.describe(JdkObjects.TREE_SET, Map.of(), binder.settings));
        int count = set.size();
        int mark = out.beginTree(stamp, count);
        writeItems(out, set, count);
        out.end(stamp, mark);
    }

    private void writeItems(IgniteWriter out, Collection<?> collection, int count) {
        int replacedBefore = out.loneSurrogates();
        int index = 0;
        try {
            if (collection instanceof ArrayList<?> list) {
                for (; index < count; index++) {
                    out.value(items, list.get(index));
                }
            } else {
                for (Object item : collection) {
                    out.value(items, item);
                    index++;
                }
            }
        } catch (Fault fault) {
            throw fault.inItem(index).inside(collection);
        }
        Filling.requireCount(count, index);
        if (out.loneSurrogates() != replacedBefore && collection instanceof Set<?>) {
            Filling.requireDistinctText(collection);
        }
    }

    @Override
    @Nullable
    Object read(IgniteReader in, byte code) {
        if (code == Codes.OBJECT) {
            return readObject(in);
        } else if (code == Codes.FALLBACK) {
            return Transcoder.read(in, this);
        }
        int count = Sequences.count(in, code, "collection");
        int hint = code == Codes.COLLECTION ? in.bytes()[in.position() - 1] : Hints.ARRAY_LIST;
        Collection<@Nullable Object> collection = readItems(in, code, count, create(hint, count));
        boolean isList = kind == CollectionKind.LIST || kind == CollectionKind.COLLECTION;
        // One that a handle may lead back to must stay the instance that was registered.
        return hint == Hints.SINGLETON_LIST && isList && !in.isShared()
                ? Collections.singletonList(collection.iterator().next())
                : type.complete(collection);
    }

    private @Nullable Object readObject(IgniteReader in) {
        Frame frame = in.frame();
        if (JdkObjects.isView(frame, false, binder.settings)) {
            return JdkObjects.readView(in, frame, this);
        }
        int end = frame.end;
        int limit = in.limit();
        int count = JdkObjects.enterTree(in, frame, JdkObjects.TREE_SET, binder.settings);
        Collection<@Nullable Object> set = readItems(in, Codes.COLLECTION, count, create(Hints.TREE, count));
        in.requireEnd("tree");
        in.window(end, limit);
        return set instanceof Hints.KeptSet && JdkObjects.canSort(set) ? new TreeSet<>(set) : type.complete(set);
    }

    private Collection<@Nullable Object> create(int hint, int count) {
        boolean takesAny = kind == CollectionKind.COLLECTION;
        if (hint == Hints.TREE && (takesAny || kind == CollectionKind.SET)) {
            return new Hints.KeptSet(hint);
        } else if (binder.settings.classless() && hint != Hints.ARRAY_LIST && hint != Hints.LINKED_LIST) {
            return Hints.isSet(hint) ? new Hints.KeptSet(hint) : new Hints.KeptList(hint);
        } else if (hint == Hints.LINKED_LIST && (takesAny || kind == CollectionKind.LIST)) {
            return new CollectionType(CollectionKind.LINKED_LIST, type.item()).create(count);
        } else if (Hints.isSet(hint) && (takesAny || kind == CollectionKind.SET || kind == CollectionKind.HASH_SET)) {
            boolean isLinked = hint == Hints.LINKED_HASH_SET || hint == Hints.TREE;
            return isLinked ? new LinkedHashSet<>(MapType.capacity(count)) : new HashSet<>(MapType.capacity(count));
        }
        return type.create(count);
    }

    private Collection<@Nullable Object> readItems(
            IgniteReader in, byte code, int count, Collection<@Nullable Object> into) {
        if (kind != CollectionKind.COPY_ON_WRITE_LIST) {
            in.created(into);
        }
        // Asking an ArrayList whether it is a Set would search all its interfaces.
        boolean hashes = !(into instanceof ArrayList<?>) && into instanceof Set<?>;
        Filling filling = hashes ? Filling.forKeys(type.item(), count) : Filling.forItems();
        Cycles.Table table = hashes ? in.watch(into, items, filling) : null;
        for (int i = 0; i < count; i++) {
            long before = in.weight();
            Object item = Sequences.item(in, code, items, i);
            try {
                if (hashes) {
                    in.chargeHashing(before);
                }
                if (table == null) {
                    filling.add(in, into, item);
                } else {
                    table.add(item, null, in.weight() - before);
                }
            } catch (Fault fault) {
                throw fault.inItem(i);
            }
        }
        in.ascend();
        return into;
    }

    @Override
    boolean canShare(ValueCodec other, Object value) {
        return other instanceof CollectionCodec that
                && items.equals(that.items)
                && switch (kind) {
                    case COLLECTION -> true;
                    case LIST -> value instanceof List<?>;
                    case ARRAY_LIST -> value instanceof ArrayList<?>;
                    case LINKED_LIST, QUEUE -> value instanceof LinkedList<?>;
                    case SET -> value instanceof Set<?>;
                    case HASH_SET -> value instanceof HashSet<?>;
                    case LINKED_HASH_SET -> value instanceof LinkedHashSet<?>;
                    default -> false;
                };
    }

    @Override
    List<ValueCodec> parts() {
        return List.of(items);
    }
}
