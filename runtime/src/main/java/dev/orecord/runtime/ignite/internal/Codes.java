package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.Fault;

/** The byte that each of Ignite's values begins with. */
public final class Codes {
    public static final byte BYTE = 1;
    public static final byte SHORT = 2;
    public static final byte INT = 3;
    public static final byte LONG = 4;
    public static final byte FLOAT = 5;
    public static final byte DOUBLE = 6;
    public static final byte CHAR = 7;
    public static final byte BOOLEAN = 8;
    public static final byte STRING = 9;
    public static final byte UUID = 10;
    public static final byte DATE = 11;
    public static final byte BYTE_ARRAY = 12;
    public static final byte BOOLEAN_ARRAY = 19;
    public static final byte STRING_ARRAY = 20;
    public static final byte UUID_ARRAY = 21;
    public static final byte DATE_ARRAY = 22;
    public static final byte OBJECT_ARRAY = 23;
    public static final byte COLLECTION = 24;
    public static final byte MAP = 25;
    public static final byte WRAPPED = 27;
    public static final byte ENUM = 28;
    public static final byte ENUM_ARRAY = 29;
    public static final byte DECIMAL = 30;
    public static final byte DECIMAL_ARRAY = 31;
    public static final byte CLASS = 32;
    public static final byte TIMESTAMP = 33;
    public static final byte TIMESTAMP_ARRAY = 34;
    public static final byte PROXY = 35;
    public static final byte TIME = 36;
    public static final byte TIME_ARRAY = 37;
    public static final byte BINARY_ENUM = 38;
    public static final byte NULL = 101;
    public static final byte HANDLE = 102;
    public static final byte OBJECT = 103;
    public static final byte FALLBACK = -2;

    /** Not Ignite's: an enum by name, in what {@link Transcoder} makes of a fallback value. */
    static final byte NAMED_ENUM = 126;

    /** A primitive's array has the primitive's code plus this. */
    static final int TO_ARRAY = BYTE_ARRAY - BYTE;

    private static final String[] NAMES =
            ("?,byte,short,int,long,float,double,char,boolean,string,UUID,date,byte array,"
                            + "short array,int array,long array,float array,double array,char array,boolean array,string array,"
                            + "UUID array,date array,object array,collection,map,?,wrapped value,enum,enum array,decimal,"
                            + "decimal array,class,timestamp,timestamp array,proxy,time,time array,binary enum")
                    .split(",", -1);

    private Codes() {}

    public static String name(int code) {
        return switch (code) {
            case NULL -> "null";
            case HANDLE -> "handle";
            case OBJECT -> "object";
            case FALLBACK -> "fallback value";
            case NAMED_ENUM -> "enum";
            default ->
                code > 0 && code < NAMES.length && !NAMES[code].equals("?") ? NAMES[code] : "the unknown code " + code;
        };
    }

    /** The size of the payload of a code from BYTE to BOOLEAN. */
    public static int primitiveSize(int code) {
        return switch (code) {
            case BYTE, BOOLEAN -> 1;
            case SHORT, CHAR -> 2;
            case INT, FLOAT -> 4;
            default -> 8;
        };
    }

    public static boolean isPrimitiveArray(int code) {
        return code >= BYTE_ARRAY && code <= BOOLEAN_ARRAY;
    }

    /** Whether it is an array of whole values with no component type before them. */
    public static boolean isStandardArray(int code) {
        return (code >= STRING_ARRAY && code <= DATE_ARRAY)
                || code == DECIMAL_ARRAY
                || code == TIMESTAMP_ARRAY
                || code == TIME_ARRAY;
    }

    /** Whether a handle can point to such a value. */
    static boolean isShared(int code) {
        return code == OBJECT || code == OBJECT_ARRAY || code == COLLECTION || code == MAP;
    }

    static Fault mismatch(String expected, int found) {
        return Fault.expected(expected, name(found));
    }
}
