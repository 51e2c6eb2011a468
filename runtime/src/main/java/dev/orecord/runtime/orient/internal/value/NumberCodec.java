package dev.orecord.runtime.orient.internal.value;

import dev.orecord.runtime.internal.Lossless;
import dev.orecord.runtime.internal.shape.Scalar;

/** A box or a big number, stored as any numeric type that holds its value exactly. */
final class NumberCodec extends ValueCodec {
    private final Scalar scalar;
    private final int natural;

    NumberCodec(Scalar scalar, int stored) {
        super(stored);
        this.scalar = scalar;
        this.natural = TypeId.of(scalar.stored());
    }

    @Override
    public int write(ValueWriter out, Object value) {
        Number number = declared == natural ? (Number) value : converted((Number) value);
        switch (declared) {
            case TypeId.FLOAT -> out.float32(number.floatValue());
            case TypeId.DOUBLE -> out.float64(number.doubleValue());
            case TypeId.DECIMAL -> out.decimal(Lossless.toDecimal(number));
            default -> out.number(declared, number.longValue());
        }
        return declared;
    }

    private Number converted(Number value) {
        if (!TypeId.isNumber(declared)) {
            throw TypeId.mismatch(declared, natural);
        }
        return (Number) Lossless.convert(value, AnyCodec.scalarOf(declared));
    }

    @Override
    public Object read(ValueReader in, int type) {
        if (type != natural || scalar == Scalar.BIG_INTEGER) {
            return in.convertNumber(type, scalar);
        }
        return switch (type) {
            case TypeId.BYTE -> (Object) in.int8();
            case TypeId.SHORT -> (Object) (short) in.number(TypeId.SHORT);
            case TypeId.INTEGER -> (Object) (int) in.number(TypeId.INTEGER);
            case TypeId.LONG -> (Object) in.number(TypeId.LONG);
            case TypeId.FLOAT -> (Object) in.float32();
            case TypeId.DOUBLE -> (Object) in.float64();
            default -> in.decimal();
        };
    }
}
