/**
 * The codecs that generated serializers run on. Packages named {@code internal} are exported for generated code
 * alone, and may change in any release.
 */
module dev.orecord.runtime {
    requires transitive dev.orecord.annotations;
    requires static java.sql;
    requires static org.jspecify;

    exports dev.orecord.runtime;
    exports dev.orecord.runtime.orient;
    exports dev.orecord.runtime.ignite;
    exports dev.orecord.runtime.schemadriven;
    exports dev.orecord.runtime.internal;
    exports dev.orecord.runtime.internal.shape;
    exports dev.orecord.runtime.orient.internal;
    exports dev.orecord.runtime.orient.internal.value;
    exports dev.orecord.runtime.ignite.internal;
    exports dev.orecord.runtime.schemadriven.internal;
}
