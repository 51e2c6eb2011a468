package dev.orecord.processor;

import com.google.auto.service.AutoService;
import dev.orecord.annotations.ORecord;
import dev.orecord.processor.read.ClassReader;
import dev.orecord.processor.read.Lookup;
import dev.orecord.processor.read.Placement;
import dev.orecord.processor.report.Report;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Generates a serializer for each {@code @ORecord} class. */
@AutoService(Processor.class)
public final class ORecordProcessor extends AbstractProcessor {
    /** A class to come back to. It goes by name, since elements do not outlast their round in every compiler. */
    private record Deferred(String module, String name) {}

    private final Set<Deferred> deferred = new LinkedHashSet<>();
    private final Placement placement = new Placement();
    private @Nullable Generator generator;

    /** The compiler calls this. */
    public ORecordProcessor() {}

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of("dev.orecord.annotations.*");
    }

    @Override
    public Set<String> getSupportedOptions() {
        return Set.of(LockOptions.FOLDER, LockOptions.UPDATE);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they would fail users' builds under -Xlint:all -Werror.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        if (generator == null) {
            generator = new Generator(processingEnv);
        }
        Elements elements = processingEnv.getElementUtils();
        generator.beginRound(round);
        Report general = new Report();
        placement.check(round, general);

        List<TypeElement> ready = new ArrayList<>();
        deferred.forEach(type -> Lookup.find(elements, type.module, type.name).ifPresent(ready::add));
        ready.forEach(placement::noteSuperclasses);
        deferred.clear();
        List<TypeElement> later = new ArrayList<>();
        for (TypeElement type : ElementFilter.typesIn(round.getElementsAnnotatedWith(ORecord.class))) {
            // Whichever processor runs first, Lombok's members show only from the next round on.
            (ClassReader.usesLombok(type) ? later : ready).add(type);
        }
        later.addAll(generator.generate(ready, round.processingOver()));
        for (TypeElement type : later) {
            deferred.add(new Deferred(
                    Lookup.moduleName(elements, type), type.getQualifiedName().toString()));
        }

        if (round.processingOver()) {
            placement.finish(general);
            generator.finish(general);
        }
        generator.print(general);
        return true;
    }
}
