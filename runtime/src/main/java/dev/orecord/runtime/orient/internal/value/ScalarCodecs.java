package dev.orecord.runtime.orient.internal.value;

import dev.orecord.runtime.CustomValue;
import dev.orecord.runtime.Rid;
import dev.orecord.runtime.internal.Texts;
import dev.orecord.runtime.internal.shape.Scalar;

/** The codecs of scalars that have one stored type and no conversions. */
final class ScalarCodecs {
    static final ValueCodec STRING = new ValueCodec(TypeId.STRING) {
        @Override
        public int write(ValueWriter out, Object value) {
            out.string((String) value);
            return TypeId.STRING;
        }

        @Override
        public Object read(ValueReader in, int type) {
            require(type);
            return in.string();
        }
    };

    static final ValueCodec BOOLEAN = new ValueCodec(TypeId.BOOLEAN) {
        @Override
        public int write(ValueWriter out, Object value) {
            out.int8((Boolean) value ? 1 : 0);
            return TypeId.BOOLEAN;
        }

        @Override
        public Object read(ValueReader in, int type) {
            require(type);
            return in.bool();
        }
    };

    static final ValueCodec BINARY = new ValueCodec(TypeId.BINARY) {
        @Override
        public int write(ValueWriter out, Object value) {
            out.binary((byte[]) value);
            return TypeId.BINARY;
        }

        @Override
        public Object read(ValueReader in, int type) {
            require(type);
            return in.raw(in.length());
        }
    };

    static final ValueCodec LINK = new ValueCodec(TypeId.LINK) {
        @Override
        public int write(ValueWriter out, Object value) {
            out.link((Rid) value);
            return TypeId.LINK;
        }

        @Override
        public Object read(ValueReader in, int type) {
            require(type);
            return in.link();
        }
    };

    static final ValueCodec CUSTOM = new ValueCodec(TypeId.CUSTOM) {
        @Override
        public int write(ValueWriter out, Object value) {
            CustomValue custom = (CustomValue) value;
            out.sizedString(custom.className());
            out.binary(custom.bytes());
            return TypeId.CUSTOM;
        }

        @Override
        public Object read(ValueReader in, int type) {
            require(type);
            return CustomValue.of(in.sizedString(), in.raw(in.storedLength()));
        }
    };

    private ScalarCodecs() {}

    /** A scalar that is stored as its {@linkplain Texts text}. */
    static final class Text extends ValueCodec {
        private final Scalar scalar;

        Text(Scalar scalar) {
            super(TypeId.STRING);
            this.scalar = scalar;
        }

        @Override
        public int write(ValueWriter out, Object value) {
            out.string(Texts.format(scalar, value));
            return TypeId.STRING;
        }

        @Override
        public Object read(ValueReader in, int type) {
            require(type);
            return Texts.parse(scalar, in.string());
        }
    }
}
