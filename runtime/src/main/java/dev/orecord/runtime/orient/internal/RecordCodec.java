package dev.orecord.runtime.orient.internal;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.shape.Shape;
import dev.orecord.runtime.orient.internal.value.TypeId;
import dev.orecord.runtime.orient.internal.value.ValueCodec;
import dev.orecord.runtime.orient.internal.value.ValueReader;
import dev.orecord.runtime.orient.internal.value.ValueWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The records of one class and its subtypes. */
final class RecordCodec extends ValueCodec {
    final Shape<?> shape;
    private final OrientBinder binder;

    /** Bound on first use, since a class may hold itself. Two threads that race here get equal results. */
    private @Nullable Variants variants;

    /** The concrete classes. {@code only} is set if the class has no subtypes. */
    private record Variants(
            List<Layout<?>> all,
            @Nullable Layout<?> own,
            @Nullable Layout<?> only) {}

    RecordCodec(Shape<?> shape, OrientBinder binder) {
        super(TypeId.EMBEDDED);
        this.shape = shape;
        this.binder = binder;
    }

    private Variants variants() {
        Variants bound = variants;
        return bound != null ? bound : bind();
    }

    private Variants bind() {
        List<Layout<?>> all = new ArrayList<>();
        for (Shape<?> variant : shape.variants()) {
            all.add(new Layout<>(variant, binder));
        }
        Layout<?> own = shape.isAbstract() ? null : all.get(0);
        Variants bound = new Variants(all, own, all.size() == 1 ? own : null);
        variants = bound;
        return bound;
    }

    List<Layout<?>> layouts() {
        return variants().all;
    }

    Layout<?> layoutOf(Object value) {
        Variants bound = variants();
        if (bound.own != null && value.getClass() == shape.javaClass()) {
            return bound.own;
        }
        for (int i = 0; i < bound.all.size(); i++) {
            if (bound.all.get(i).shape.javaClass() == value.getClass()) {
                return bound.all.get(i);
            }
        }
        throw shape.unlisted(value);
    }

    /** The layout of a stored name, which OrientDB compares in lower case, or null. */
    @Nullable
    Layout<?> named(String className) {
        String wanted = className.toLowerCase(Locale.ENGLISH);
        for (Layout<?> layout : layouts()) {
            if (layout.shape.name().toLowerCase(Locale.ENGLISH).equals(wanted)) {
                return layout;
            }
        }
        return null;
    }

    /** The layout whose V0 header is at the reader's position, exactly as expected, or null. */
    @Nullable
    Layout<?> expected(OrientReader in) {
        Variants bound = variants();
        if (bound.only != null) {
            return bound.only.pattern.matches(in.bytes(), in.position(), in.limit()) ? bound.only : null;
        }
        Layout<?> layout = spelledExactly(in);
        return layout != null && layout.pattern.matches(in.bytes(), in.position(), in.limit()) ? layout : null;
    }

    private @Nullable Layout<?> spelledExactly(OrientReader in) {
        List<Layout<?>> all = layouts();
        for (int i = 0; i < all.size(); i++) {
            if (Bytes.startsWith(in.bytes(), in.position(), in.limit(), all.get(i).template.className)) {
                return all.get(i);
            }
        }
        return null;
    }

    /**
     * Reads the class name at the reader's position, if the record has one, and returns its layout.
     *
     * @param assumed the class of a record that names none, or the empty string
     */
    Layout<?> readClass(OrientReader in, boolean isStored, String assumed) {
        int start = in.position();
        Layout<?> layout = isStored ? spelledExactly(in) : variants().only;
        if (layout != null) {
            in.take(isStored ? layout.template.className.length : 0);
            return layout;
        }
        String stored = isStored ? in.utf8(in.storedLength()) : "";
        String name = stored.isEmpty() ? assumed : stored;
        layout = resolve(name, isStored);
        if (layout != null) {
            return layout;
        }
        throw (name.isEmpty() ? nameless(isStored) : otherClass(name)).at(start);
    }

    /** The layout to read a record of this class name with, or null. */
    @Nullable
    Layout<?> resolve(String name, boolean isStored) {
        Layout<?> layout = named(name);
        boolean takesOwn = binder.acceptsAnyClassName || (name.isEmpty() && isStored);
        return layout == null && takesOwn ? variants().own : layout;
    }

    private Fault nameless(boolean isStored) {
        String why = isStored ? "the record names no class" : "a top-level V1 record does not name its class";
        return Fault.of(why + ", and it may be any of " + names())
                .remedy(isStored ? "" : "Name it with withClassName, or use V0, which stores it.");
    }

    private Fault otherClass(String name) {
        return Fault.expected("a record of " + names(), "one of " + Fault.quote(name))
                .remedy("If the class was renamed, set @ORecord(name), or read with withAnyClassName.");
    }

    String names() {
        StringJoiner names = new StringJoiner(", ");
        for (Layout<?> layout : layouts()) {
            names.add(layout.shape.name());
        }
        return names.toString();
    }

    @Override
    public int write(ValueWriter out, Object value) {
        ((OrientWriter) out).record(layoutOf(value), value, false);
        return TypeId.EMBEDDED;
    }

    @Override
    public Object read(ValueReader in, int type) {
        require(type);
        return ((OrientReader) in).record(this, false, "");
    }

    /** What is known about the keys of a record that is being skipped. */
    KeyTable keysToSkip(String className) {
        Layout<?> layout = resolve(className, true);
        return layout != null ? layout.keys : binder.document().keys;
    }
}
