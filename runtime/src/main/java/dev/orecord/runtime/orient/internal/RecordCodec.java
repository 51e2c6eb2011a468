package dev.orecord.runtime.orient.internal;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Variants;
import dev.orecord.runtime.internal.shape.Shape;
import dev.orecord.runtime.orient.internal.value.TypeId;
import dev.orecord.runtime.orient.internal.value.ValueCodec;
import dev.orecord.runtime.orient.internal.value.ValueReader;
import dev.orecord.runtime.orient.internal.value.ValueWriter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The records of one class and its subtypes. */
final class RecordCodec extends ValueCodec {
    final Variants<Layout<?>> variants;
    private final OrientBinder binder;

    RecordCodec(Shape<?> shape, OrientBinder binder) {
        super(TypeId.EMBEDDED);
        this.binder = binder;
        this.variants = new Variants<>(shape) {
            @Override
            protected Layout<?> bind(Shape<?> variant) {
                return new Layout<>(variant, binder);
            }
        };
    }

    /** The layout of a stored name, which OrientDB compares in lower case, or null. */
    @Nullable
    Layout<?> named(String className) {
        String wanted = className.toLowerCase(Locale.ENGLISH);
        for (Layout<?> layout : variants.all()) {
            if (layout.shape.name().toLowerCase(Locale.ENGLISH).equals(wanted)) {
                return layout;
            }
        }
        return null;
    }

    /** The layout whose V0 header is at the reader's position, exactly as expected, or null. */
    @Nullable
    Layout<?> expected(OrientReader in) {
        Layout<?> only = variants.only();
        Layout<?> layout = only != null ? only : spelledExactly(in);
        return layout != null && layout.pattern.matches(in.bytes(), in.position(), in.limit()) ? layout : null;
    }

    private @Nullable Layout<?> spelledExactly(OrientReader in) {
        List<Layout<?>> all = variants.all();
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
        Layout<?> layout = isStored ? spelledExactly(in) : variants.only();
        if (layout != null) {
            in.take(isStored ? layout.template.className.length : 0);
            return layout;
        }
        String stored = isStored ? in.sizedString() : "";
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
        return layout == null && takesOwn ? variants.own() : layout;
    }

    private Fault nameless(boolean isStored) {
        String why = isStored ? "the record names no class" : "a top-level V1 record does not name its class";
        return Fault.of(why + ", and it may be any of " + variants.names())
                .remedy(isStored ? "" : "Name it with withClassName, or use V0, which stores it.");
    }

    private Fault otherClass(String name) {
        return Fault.expected("a record of " + variants.names(), "one of " + Fault.quote(name))
                .remedy("If the class was renamed, set @ORecord(name), or read with withAnyClassName.");
    }

    @Override
    public int write(ValueWriter out, Object value) {
        ((OrientWriter) out).record(variants.of(value), value, false);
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
