/** The annotations that ask ORecord for a generated serializer. */
module dev.orecord.annotations {
    requires static org.jspecify;

    exports dev.orecord.annotations;
}
