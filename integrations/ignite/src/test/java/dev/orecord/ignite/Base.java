package dev.orecord.ignite;

/** Ignite writes these after the subclass's fields. */
abstract class Base {
    long inherited;
    String alsoInherited;
}
