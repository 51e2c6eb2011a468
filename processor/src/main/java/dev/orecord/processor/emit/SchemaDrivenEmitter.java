package dev.orecord.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.orecord.processor.model.ClassOptions;
import dev.orecord.processor.model.PropertyModel;
import dev.orecord.processor.model.RecordModel;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The schema-driven format. */
final class SchemaDrivenEmitter implements FormatEmitter {
    @Override
    public String prefix() {
        return "SchemaDriven";
    }

    /** A fixed-length value has a place of its own, so only the order of the others matters. */
    @Override
    public List<PropertyModel> order(RecordModel model) {
        return model.properties().stream()
                .sorted(Comparator.comparingLong(
                        property -> property.id().isPresent() ? property.id().getAsInt() : Long.MAX_VALUE))
                .toList();
    }

    @Override
    public Optional<CodeBlock> traits(RecordModel model) {
        ClassOptions options = model.options();
        return Optional.of(CodeBlock.of(
                "new $T($L, $L, $T.of($L))",
                internal("Traits"),
                model.self().classId(),
                options.version(),
                List.class,
                ShapeEmitter.strings(options.names())));
    }
}
