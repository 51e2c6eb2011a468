package dev.orecord.runtime.orient.internal.value;

import dev.orecord.annotations.FieldType;
import dev.orecord.runtime.internal.Fault;

/** OrientDB's type bytes, which are the ordinals of {@link FieldType}. */
public final class TypeId {
    /** Not a type byte: stands for a null wherever a type is returned. */
    public static final int NULL = -1;

    /** Not a type byte: the type behind a property id that is not known. */
    public static final int UNKNOWN = -2;

    public static final int BOOLEAN = 0;
    public static final int INTEGER = 1;
    public static final int SHORT = 2;
    public static final int LONG = 3;
    public static final int FLOAT = 4;
    public static final int DOUBLE = 5;
    public static final int DATETIME = 6;
    public static final int STRING = 7;
    public static final int BINARY = 8;
    public static final int EMBEDDED = 9;
    public static final int EMBEDDEDLIST = 10;
    public static final int EMBEDDEDSET = 11;
    public static final int EMBEDDEDMAP = 12;
    public static final int LINK = 13;
    public static final int LINKLIST = 14;
    public static final int LINKSET = 15;
    public static final int LINKMAP = 16;
    public static final int BYTE = 17;
    public static final int TRANSIENT = 18;
    public static final int DATE = 19;
    public static final int CUSTOM = 20;
    public static final int DECIMAL = 21;
    public static final int LINKBAG = 22;
    public static final int ANY = 23;

    private static final FieldType[] TYPES = FieldType.values();

    private TypeId() {}

    @SuppressWarnings("EnumOrdinal") // FieldType promises this order.
    public static int of(FieldType type) {
        return type == FieldType.DEFAULT ? UNKNOWN : type.ordinal();
    }

    public static FieldType toFieldType(int type) {
        return TYPES[type];
    }

    public static boolean isValid(int type) {
        return type >= 0 && type <= ANY;
    }

    public static boolean isIntegral(int type) {
        return type == INTEGER || type == LONG || type == SHORT || type == BYTE;
    }

    static boolean isNumber(int type) {
        return isIntegral(type) || type == FLOAT || type == DOUBLE || type == DECIMAL;
    }

    public static boolean isCollection(int type) {
        return type == EMBEDDEDLIST || type == EMBEDDEDSET || type == LINKLIST || type == LINKSET;
    }

    /** Whether passing over a value takes longer the larger it is. */
    public static boolean hasItems(int type) {
        return (type >= EMBEDDED && type <= LINKMAP && type != LINK) || type == LINKBAG;
    }

    /** The fault for a stored type that cannot be converted to the wanted one. */
    public static Fault mismatch(int expected, int found) {
        return Fault.expected(TYPES[expected].name(), TYPES[found].name());
    }
}
