package dev.orecord.runtime.orient.internal.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.NameTable;
import dev.orecord.runtime.internal.Utf8;
import dev.orecord.runtime.internal.shape.EnumType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** An enum, stored as its constant's name. */
final class EnumCodec extends ValueCodec {
    private final EnumType type;
    private final NameTable<Enum<?>> constants;

    /** By ordinal, in UTF-8. */
    private final byte[][] names;

    EnumCodec(EnumType type) {
        super(TypeId.STRING);
        this.type = type;
        this.constants = new NameTable<>(byText(type));
        this.names = new byte[type.constants().size()][];
        for (int i = 0; i < names.length; i++) {
            names[i] = type.constants().get(i).name().getBytes(UTF_8);
        }
    }

    /** The constants by name, and by what {@code toString} gives, which OrientDB writes, where that is unique. */
    static Map<String, Enum<?>> byText(EnumType type) {
        Map<String, Enum<?>> byText = new HashMap<>();
        Set<String> ambiguous = new HashSet<>();
        for (Enum<?> constant : type.constants()) {
            String text = String.valueOf(constant.toString());
            if (byText.put(text, constant) != null) {
                ambiguous.add(text);
            }
        }
        byText.keySet().removeAll(ambiguous);
        for (Enum<?> constant : type.constants()) {
            byText.put(constant.name(), constant);
        }
        return byText;
    }

    @Override
    @SuppressWarnings("EnumOrdinal")
    public int write(ValueWriter out, Object value) {
        // A string is stored as its bytes would be.
        out.binary(names[((Enum<?>) type.javaClass().cast(value)).ordinal()]);
        return TypeId.STRING;
    }

    @Override
    public Object read(ValueReader in, int stored) {
        require(stored);
        int length = in.length();
        int at = in.take(length);
        Enum<?> constant = constants.get(in.bytes(), at, length);
        return constant != null ? constant : type.unknown(Fault.quote(Utf8.decode(in.bytes(), at, length)));
    }
}
