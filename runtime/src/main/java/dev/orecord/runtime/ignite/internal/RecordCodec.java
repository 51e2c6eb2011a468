package dev.orecord.runtime.ignite.internal;

import static java.util.stream.Collectors.joining;

import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Variants;
import dev.orecord.runtime.internal.shape.Shape;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The objects of one class and its subtypes, told apart by type id. */
final class RecordCodec extends ValueCodec {
    final Variants<Layout<?>> variants;
    private final IgniteBinder binder;

    RecordCodec(Shape<?> shape, IgniteBinder binder) {
        super(Codes.OBJECT);
        this.binder = binder;
        this.variants = new Variants<>(shape) {
            @Override
            protected Layout<?> bind(Shape<?> variant) {
                return binder.layout(variant);
            }
        };
    }

    @Override
    void write(IgniteWriter out, Object value) {
        Layout<?> layout = variants.of(value);
        if (!hasOwnId(layout)) {
            throw Fault.of("two subtypes of " + variants.shape.label() + " have the type id of " + layout.className)
                    .remedy("Give one another @OTypeName, or do not use simple names.");
        }
        out.record(layout, value);
    }

    private boolean hasOwnId(Layout<?> layout) {
        return variants.only() != null || layout.equals(withId(layout.typeId));
    }

    /** The layout of a value that can be written by the shorter way, or null. */
    @Nullable
    Layout<?> flatLayoutOf(Object value) {
        Layout<?> layout = variants.find(value.getClass());
        return layout != null && layout.flat != null && hasOwnId(layout) ? layout : null;
    }

    @Override
    @Nullable
    Object read(IgniteReader in, byte code) {
        if (code == Codes.FALLBACK) {
            return Transcoder.read(in, this);
        } else if (code != Codes.OBJECT) {
            throw Codes.mismatch("an object of " + variants.shape.label(), code);
        }
        return in.record(layoutOf(in.frame()));
    }

    private @Nullable Layout<?> withId(int typeId) {
        List<Layout<?>> all = variants.all();
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).typeId == typeId) {
                return all.get(i);
            }
        }
        return null;
    }

    Layout<?> layoutOf(Frame frame) {
        Layout<?> only = variants.only();
        return only != null && only.typeId == frame.typeId ? only : search(frame);
    }

    private Layout<?> search(Frame frame) {
        Layout<?> layout = withId(frame.typeId != 0 ? frame.typeId : binder.settings.idOf(frame.type()));
        if (layout == null && binder.settings.has(Settings.Option.ANY_CLASS_NAME)) {
            layout = variants.own();
        }
        if (layout == null) {
            String expected = variants.all().stream()
                    .map(each -> each.className + " (" + each.typeId + ")")
                    .collect(joining(", "));
            throw Fault.expected("an object of " + expected, "one of " + frame.type())
                    .remedy(
                            "If the class was renamed or moved, set @OTypeName. If the cluster has simple names, use withSimpleNames.")
                    .at(frame.start + 4);
        }
        return layout;
    }

    @Override
    boolean canShare(ValueCodec other, Object value) {
        Layout<?> layout = variants.find(value.getClass());
        return layout != null
                && other instanceof RecordCodec that
                && layout.equals(that.variants.find(value.getClass()));
    }

    @Override
    void describe(Consumer<TypeDescription> types, Consumer<ValueCodec> codecs) {
        for (Layout<?> layout : variants.all()) {
            types.accept(layout.describe(layout.named));
            for (Slot slot : layout.slots) {
                codecs.accept(slot.codec);
            }
        }
    }
}
