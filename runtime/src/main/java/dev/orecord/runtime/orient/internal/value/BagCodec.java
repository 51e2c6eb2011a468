package dev.orecord.runtime.orient.internal.value;

import dev.orecord.runtime.Rid;
import dev.orecord.runtime.RidBag;
import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** A LINKBAG. V0 has fixed-width numbers and may have a UUID; V1 has varints and never one. */
final class BagCodec extends ValueCodec {
    static final BagCodec INSTANCE = new BagCodec();

    private static final int INLINE = 1;
    private static final int HAS_UUID = 2;

    private BagCodec() {
        super(TypeId.LINKBAG);
    }

    @Override
    public int write(ValueWriter out, Object value) {
        RidBag bag = (RidBag) value;
        UUID uuid = out.v1 ? null : bag.uuid().orElse(null);
        out.int8((bag.isTree() ? 0 : INLINE) | (uuid == null ? 0 : HAS_UUID));
        if (uuid != null) {
            out.int64BE(uuid.getMostSignificantBits());
            out.int64BE(uuid.getLeastSignificantBits());
        }
        if (bag.isTree()) {
            writeTree(out, bag.tree().orElseThrow());
        } else {
            writeInt(out, bag.links().size());
            for (Rid link : bag.links()) {
                writeLink(out, link);
            }
        }
        return TypeId.LINKBAG;
    }

    private static void writeTree(ValueWriter out, RidBag.Tree tree) {
        writeLong(out, tree.fileId());
        writeLong(out, tree.pageIndex());
        writeInt(out, tree.pageOffset());
        writeInt(out, tree.size());
        writeInt(out, tree.changes().size());
        for (RidBag.Change change : tree.changes()) {
            writeLink(out, change.link());
            out.int8(change.absolute() ? 1 : 0);
            out.int32BE(change.count());
        }
    }

    private static void writeInt(ValueWriter out, int value) {
        if (out.v1) {
            out.varint(value);
        } else {
            out.int32BE(value);
        }
    }

    private static void writeLong(ValueWriter out, long value) {
        if (out.v1) {
            out.varint(value);
        } else {
            out.int64BE(value);
        }
    }

    private static void writeLink(ValueWriter out, Rid link) {
        if (out.v1) {
            out.link(link);
        } else {
            out.int16BE(link.cluster());
            out.int64BE(link.position());
        }
    }

    @Override
    public RidBag read(ValueReader in, int type) {
        require(type);
        int flags = in.int8();
        if ((flags & ~(INLINE | HAS_UUID)) != 0) {
            throw Fault.expected("a bag's flags", Bytes.hex(flags));
        }
        UUID uuid = !in.v1 && (flags & HAS_UUID) != 0 ? new UUID(in.int64BE(), in.int64BE()) : null;
        RidBag bag = (flags & INLINE) != 0 ? readInline(in) : RidBag.ofTree(readTree(in));
        return uuid == null ? bag : bag.withUuid(uuid);
    }

    /** Bags are small and do not nest, so the simplest way past one is to read it. */
    static void skip(ValueReader in) {
        INSTANCE.read(in, TypeId.LINKBAG);
    }

    private static RidBag readInline(ValueReader in) {
        List<Rid> links = new ArrayList<>();
        for (int left = in.checkLength(readInt(in)); left > 0; left--) {
            links.add(readLink(in));
        }
        return RidBag.of(links);
    }

    private static RidBag.Tree readTree(ValueReader in) {
        long file = readLong(in);
        long page = readLong(in);
        int offset = readInt(in);
        int size = readInt(in);
        List<RidBag.Change> changes = new ArrayList<>();
        for (int left = in.checkLength(readInt(in)); left > 0; left--) {
            Rid link = readLink(in);
            int kind = in.int8();
            if (kind != 0 && kind != 1) {
                throw Fault.expected("the kind of a bag's change", Bytes.hex(kind))
                        .at(in.position() - 1);
            }
            changes.add(new RidBag.Change(link, kind == 1, in.int32BE()));
        }
        return new RidBag.Tree(file, page, offset, size, changes);
    }

    private static int readInt(ValueReader in) {
        return in.v1 ? (int) in.ranged(Integer.MIN_VALUE, Integer.MAX_VALUE, "a 32-bit number") : in.int32BE();
    }

    private static long readLong(ValueReader in) {
        return in.v1 ? in.varint() : in.int64BE();
    }

    private static Rid readLink(ValueReader in) {
        return in.v1 ? in.link() : in.wideLink();
    }
}
