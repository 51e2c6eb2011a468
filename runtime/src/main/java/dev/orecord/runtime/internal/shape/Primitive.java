package dev.orecord.runtime.internal.shape;

/** A primitive type, which cannot hold null. */
public enum Primitive implements Type {
    BOOLEAN(Scalar.BOOLEAN),
    BYTE(Scalar.BYTE),
    SHORT(Scalar.SHORT),
    CHAR(Scalar.CHARACTER),
    INT(Scalar.INTEGER),
    LONG(Scalar.LONG),
    FLOAT(Scalar.FLOAT),
    DOUBLE(Scalar.DOUBLE);

    private final Scalar boxed;

    Primitive(Scalar boxed) {
        this.boxed = boxed;
    }

    public Scalar boxed() {
        return boxed;
    }

    public Type array() {
        return this == BYTE ? Scalar.BYTES : new PrimitiveArrayType(this);
    }
}
