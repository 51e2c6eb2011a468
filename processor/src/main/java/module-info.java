/** The annotation processor that generates serializers. It has no API. */
@SuppressWarnings("requires-automatic") // JavaPoet and AutoService name their modules only in their manifests.
module dev.orecord.processor {
    requires com.palantir.javapoet;
    requires dev.orecord.annotations;
    requires java.compiler;
    requires static com.google.auto.service;
    requires static org.jspecify;

    provides javax.annotation.processing.Processor with
            dev.orecord.processor.ORecordProcessor;
}
