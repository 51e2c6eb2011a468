package dev.orecord.runtime.orient.internal.value;

import dev.orecord.runtime.Document;
import dev.orecord.runtime.Rid;
import dev.orecord.runtime.RidBag;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Filling;
import dev.orecord.runtime.internal.shape.CollectionType;
import dev.orecord.runtime.internal.shape.Scalar;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A list, queue or set. */
final class CollectionCodec extends ValueCodec {
    private final CollectionType type;
    private final ValueCodec items;

    CollectionCodec(int stored, CollectionType type, ValueCodec items) {
        super(stored);
        this.type = type;
        this.items = items;
    }

    @Override
    public int write(ValueWriter out, Object value) {
        Collection<?> collection = (Collection<?>) value;
        int replacedBefore = out.loneSurrogates();
        Items.write(out, declared, items, collection);
        if (type.kind().isSet()) {
            type.checkOrder(collection);
            if (items.rounds() || (items.declared == TypeId.STRING && out.loneSurrogates() != replacedBefore)) {
                requireDistinct(out, collection);
            }
        }
        return declared;
    }

    /** Refuses a set that would be stored with an item twice, and so could not be read back. */
    private void requireDistinct(ValueWriter out, Collection<?> set) {
        Set<ByteBuffer> seen = new HashSet<>();
        int end = out.position();
        for (Object item : set) {
            if (items.declared == TypeId.ANY && isComposite(item)) {
                continue;
            }
            out.item(items, item, TypeId.ANY);
            if (!seen.add(ByteBuffer.wrap(Arrays.copyOfRange(out.buffer(), end, out.position())))) {
                throw Fault.expected("items that stay distinct when stored", "two like " + Fault.quote("" + item));
            }
            out.rewind(end);
        }
    }

    /** Such an item may hold sets in turn, and checking it would double the work at each level. */
    private static boolean isComposite(@Nullable Object item) {
        return item instanceof Collection<?>
                || item instanceof Map<?, ?>
                || item instanceof Document
                || item instanceof Optional<?>
                || (item != null && item.getClass().isArray());
    }

    @Override
    public Object read(ValueReader in, int stored) {
        if (stored == TypeId.LINKBAG && type.item() == Scalar.RID) {
            return fromBag(in);
        }
        int count = Items.count(in, declared, stored);
        Collection<@Nullable Object> collection = type.create(count);
        Items.read(in, stored, count, items, filling(count), collection);
        return type.complete(collection);
    }

    @Override
    boolean rounds() {
        return items.rounds();
    }

    private Object fromBag(ValueReader in) {
        RidBag bag = BagCodec.INSTANCE.read(in, TypeId.LINKBAG);
        if (bag.isTree()) {
            throw Fault.expected("links", "a bag that keeps them outside the record")
                    .remedy("Declare the field as a RidBag.");
        }
        Collection<@Nullable Object> collection = type.create(bag.links().size());
        for (Rid link : bag.links()) {
            Filling.forItems().add(in, collection, link);
        }
        return type.complete(collection);
    }

    private Filling filling(int count) {
        return type.kind().isSet() ? Filling.forKeys(type.item(), count) : Filling.forItems();
    }

    @Override
    public ValueCodec leaf() {
        return items.leaf();
    }
}
