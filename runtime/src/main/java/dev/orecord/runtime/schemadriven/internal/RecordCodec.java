package dev.orecord.runtime.schemadriven.internal;

import static java.util.stream.Collectors.joining;

import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Variants;
import dev.orecord.runtime.internal.shape.Shape;
import dev.orecord.runtime.orient.internal.value.TypeId;
import dev.orecord.runtime.orient.internal.value.ValueCodec;
import dev.orecord.runtime.orient.internal.value.ValueReader;
import dev.orecord.runtime.orient.internal.value.ValueWriter;
import java.util.List;

/** The records of one class and its subtypes, told apart by class id. */
final class RecordCodec extends ValueCodec {
    final Variants<Layout<?>> variants;

    RecordCodec(Shape<?> shape, SchemaDrivenBinder binder) {
        super(TypeId.EMBEDDED);
        this.variants = new Variants<>(shape) {
            @Override
            protected Layout<?> bind(Shape<?> variant) {
                return new Layout<>(variant, binder);
            }
        };
    }

    @Override
    public int write(ValueWriter out, Object value) {
        ((SchemaDrivenWriter) out).record(variants.of(value), value, 0);
        return TypeId.EMBEDDED;
    }

    @Override
    public Object read(ValueReader in, int type) {
        require(type);
        return ((SchemaDrivenReader) in).record(this);
    }

    /** A record with no class is read as the expected one, by its names. */
    Layout<?> layoutOf(Frame frame) {
        List<Layout<?>> all = variants.all();
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).traits.classId() == frame.classId) {
                return all.get(i);
            }
        }
        Layout<?> own = variants.own();
        if (own == null || frame.classId != 0) {
            String expected = all.stream()
                    .map(each -> each.traits.classId() + " (" + each.shape.label() + ")")
                    .collect(joining(", "));
            throw Fault.expected("class id " + expected, "class id " + frame.classId)
                    .remedy("A record of another class cannot be laid out.")
                    .at(frame.start + 1);
        }
        return own;
    }
}
