package dev.orecord.annotations;

/** The type that a value is stored as. The constants are OrientDB's, in the order of their type ids. */
public enum FieldType {
    /** True or false. */
    BOOLEAN,
    /** A 32-bit integer. */
    INTEGER,
    /** A 16-bit integer. */
    SHORT,
    /** A 64-bit integer. */
    LONG,
    /** A 32-bit floating-point number. */
    FLOAT,
    /** A 64-bit floating-point number. */
    DOUBLE,
    /** An instant, in whole milliseconds. */
    DATETIME,
    /** Text, in UTF-8. */
    STRING,
    /** Bytes. */
    BINARY,
    /** A record inside another. */
    EMBEDDED,
    /** A list of values. */
    EMBEDDEDLIST,
    /** A set of values. */
    EMBEDDEDSET,
    /** A map from strings to values. */
    EMBEDDEDMAP,
    /** The id of another record. */
    LINK,
    /** A list of links. */
    LINKLIST,
    /** A set of links. */
    LINKSET,
    /** A map from strings to links. */
    LINKMAP,
    /** An 8-bit integer. */
    BYTE,
    /** A field with no stored value, which reads as null. */
    TRANSIENT,
    /** A calendar day. */
    DATE,
    /** A class name and bytes that ORecord does not interpret. */
    CUSTOM,
    /** A decimal number of any size. */
    DECIMAL,
    /** The links of a vertex to its edges. */
    LINKBAG,
    /** Declared with no fixed type: each value carries its own. */
    ANY,
    /** Not a stored type. In an annotation it asks for the default of the Java type. */
    DEFAULT
}
