package dev.orecord.annotations;

/** A stored format. A generated serializer has one codec constant for each format that its class lists. */
public enum Format {
    /** OrientDB's record format up to 3.0, which later versions still read. It names its class. */
    ORIENT_V0,
    /** OrientDB's record format since 3.1. It is smaller, and a top-level record does not name its class. */
    ORIENT_V1,
    /** The format once proposed for OrientDB, in which fixed-length fields sit at known offsets. No database reads it. */
    SCHEMA_DRIVEN,
    /** Apache Ignite 2.x binary objects. */
    IGNITE
}
