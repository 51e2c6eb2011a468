package dev.orecord.runtime.orient.internal.value;

import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.shape.AdaptedType;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A type that is stored as another. */
abstract class WrapperCodec extends ValueCodec {
    final ValueCodec inner;

    private WrapperCodec(int declared, ValueCodec inner) {
        super(declared);
        this.inner = inner;
    }

    @Override
    public final ValueCodec leaf() {
        return inner.leaf();
    }

    @Override
    final boolean rounds() {
        return inner.rounds();
    }

    /** An {@code Optional}: its content, or null. */
    static final class OptionalOf extends WrapperCodec {
        OptionalOf(ValueCodec inner) {
            super(inner.declared, inner);
        }

        @Override
        public int write(ValueWriter out, Object value) {
            Optional<?> optional = (Optional<?>) value;
            int type = optional.isPresent() ? inner.write(out, optional.get()) : TypeId.NULL;
            if (type == TypeId.NULL && optional.isPresent()) {
                throw Fault.expected("a value in the Optional", "one that is stored as null, as an empty Optional is");
            }
            return type;
        }

        @Override
        public Object read(ValueReader in, int type) {
            return Optional.ofNullable(inner.read(in, type));
        }

        @Override
        public Object ofNull() {
            return Optional.empty();
        }
    }

    /** A user's type, through its adapter. */
    static final class Adapted extends WrapperCodec {
        private final AdaptedType type;

        Adapted(AdaptedType type, ValueCodec inner) {
            super(inner.declared, inner);
            this.type = type;
        }

        @Override
        public int write(ValueWriter out, Object value) {
            Object stored = type.toStored(value);
            return stored == null ? TypeId.NULL : inner.write(out, stored);
        }

        @Override
        public @Nullable Object read(ValueReader in, int storedType) {
            Object stored = inner.read(in, storedType);
            return stored == null ? null : type.fromStored(stored);
        }
    }

    /** A typed field whose property is declared ANY, so that its entry carries a type byte. */
    static final class DeclaredAny extends WrapperCodec {
        DeclaredAny(ValueCodec inner) {
            super(TypeId.ANY, inner);
        }

        @Override
        public int write(ValueWriter out, Object value) {
            return inner.write(out, value);
        }

        @Override
        public @Nullable Object read(ValueReader in, int type) {
            return inner.read(in, type);
        }

        @Override
        public @Nullable Object ofNull() {
            return inner.ofNull();
        }
    }
}
