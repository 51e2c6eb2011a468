package dev.orecord.processor;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import dev.orecord.processor.check.Checks;
import dev.orecord.processor.emit.RuntimeNames;
import dev.orecord.processor.emit.SerializerEmitter;
import dev.orecord.processor.lock.LockFolder;
import dev.orecord.processor.model.RecordModel;
import dev.orecord.processor.model.ValueType;
import dev.orecord.processor.read.ClassReader;
import dev.orecord.processor.read.ElementSite;
import dev.orecord.processor.read.Lookup;
import dev.orecord.processor.read.Reachable;
import dev.orecord.processor.read.Records;
import dev.orecord.processor.read.Unresolved;
import dev.orecord.processor.report.Detail;
import dev.orecord.processor.report.Mistake;
import dev.orecord.processor.report.Report;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.JavaFileObject;

/** Takes each class through reading, checking and emitting, and writes its serializer if nothing is wrong. */
final class Generator {
    /** A class that has been read and checked. */
    private record Checked(TypeElement type, RecordModel model) {}

    private final ProcessingEnvironment environment;
    private final Elements elements;
    private final Printer printer;

    /** For each serializer so far, the class that it is for. */
    private final Map<ClassName, String> claimed = new HashMap<>();

    /** The serializers that will never exist, because their classes have mistakes. */
    private final Set<ClassName> missing = new HashSet<>();

    private final List<RecordModel> generated = new ArrayList<>();
    private final Set<String> modules = new HashSet<>(Set.of(""));

    Generator(ProcessingEnvironment environment) {
        this.environment = environment;
        this.elements = environment.getElementUtils();
        this.printer = new Printer(environment.getMessager());
    }

    void beginRound(RoundEnvironment round) {
        printer.noteSources(round);
    }

    void print(Report report) {
        printer.print(report);
    }

    /** Checks the lock files, once every class has been read and none has a mistake. */
    void finish(Report report) {
        Optional<LockOptions> options = LockOptions.of(environment.getOptions(), report);
        if (options.isPresent() && !printer.hasPrintedErrors() && !report.hasErrors()) {
            Predicate<String> exists = name -> modules.stream()
                    .flatMap(module -> Lookup.find(elements, module, name).stream())
                    .anyMatch(Records::isRecord);
            LockFolder.check(options.get().folder(), options.get().updates(), generated, exists, report);
        }
    }

    /** Returns the classes that must wait for a later round. */
    List<TypeElement> generate(List<TypeElement> types, boolean isLastRound) {
        List<TypeElement> waiting = new ArrayList<>();
        List<Checked> sound = new ArrayList<>();
        Reachable reachable = new Reachable();
        for (TypeElement type : types) {
            Report report = new Report();
            try {
                check(type, reachable, report).ifPresent(sound::add);
            } catch (Unresolved unresolved) {
                if (!isLastRound) {
                    waiting.add(type);
                    continue;
                }
                report.error(ElementSite.of(type), Mistake.UNRESOLVED_TYPE, requireNonNull(unresolved.getMessage()));
            } catch (RuntimeException e) {
                report.error(ElementSite.of(type), Mistake.INTERNAL_ERROR, describe(e));
            }
            printer.print(report);
        }
        // A serializer that needs a missing one would only add errors in generated code to the real ones.
        while (!missing.isEmpty() && sound.removeIf(this::needsMissing)) {
            // Each pass finds those that hold the ones just removed.
        }
        sound.forEach(this::write);
        return waiting;
    }

    private boolean needsMissing(Checked checked) {
        return checked.model
                        .allTypes()
                        .anyMatch(type ->
                                type instanceof ValueType.Embedded embedded && missing.contains(embedded.serializer()))
                && missing.add(checked.model.javaClass().serializer());
    }

    private Optional<Checked> check(TypeElement type, Reachable reachable, Report report) {
        Optional<RecordModel> model = hasRuntime(type, report)
                ? ClassReader.read(environment, type, printer::isInSource, reachable, report)
                : Optional.empty();
        model.ifPresent(read -> {
            Checks.run(read, report);
            checkName(type, read, report);
        });
        if (report.hasErrors()) {
            missing.add(Records.serializerOf(type));
            return Optional.empty();
        }
        return model.map(read -> new Checked(type, read));
    }

    private boolean hasRuntime(TypeElement type, Report report) {
        Optional<Object> revision = Lookup.find(elements, type, RuntimeNames.CONTRACT.canonicalName()).stream()
                .flatMap(contract -> ElementFilter.fieldsIn(contract.getEnclosedElements()).stream())
                .filter(field -> field.getSimpleName().contentEquals("REVISION"))
                .map(VariableElement::getConstantValue)
                .findFirst();
        if (revision.isEmpty()) {
            report.error(ElementSite.of(type), Mistake.MISSING_RUNTIME);
        } else if (!revision.get().equals(RuntimeNames.REVISION)) {
            report.error(ElementSite.of(type), Mistake.VERSION_MISMATCH, RuntimeNames.REVISION, revision.get());
        }
        return !report.hasErrors();
    }

    private void checkName(TypeElement type, RecordModel model, Report report) {
        ClassName serializer = model.javaClass().serializer();
        String rival = claimed.putIfAbsent(serializer, type.toString());
        if (rival != null) {
            report.error(model.site(), Mistake.NAME_CLASH, serializer, Detail.SERIALIZER_OF.with(rival));
        } else if (Lookup.find(elements, type, serializer.canonicalName())
                .filter(found -> !isGenerated(found))
                .isPresent()) {
            report.error(model.site(), Mistake.NAME_CLASH, serializer, Detail.EXISTING_CLASS);
        }
        for (String nested :
                serializer.packageName().isEmpty() ? SerializerEmitter.nestedNames(model) : List.<String>of()) {
            if (Lookup.find(elements, type, nested).isPresent()
                    && model.toString().matches("(?s).*[=<\\[ ]" + nested + "\\b.*")) {
                report.error(model.site(), Mistake.NAME_CLASH, serializer + "." + nested, Detail.NESTED_NAME);
            }
        }
    }

    /** An incremental build finds the serializer of the last one on its class path. */
    private static boolean isGenerated(TypeElement serializer) {
        return serializer.getEnclosedElements().stream()
                .anyMatch(member -> member.getSimpleName().contentEquals(RuntimeNames.SHAPE_CLASS));
    }

    private void write(Checked checked) {
        generated.add(checked.model);
        modules.add(Lookup.moduleName(elements, checked.type));
        ClassName serializer = checked.model.javaClass().serializer();
        String prefix = serializer.packageName().isEmpty() ? "" : serializer.packageName() + ".";
        Report report = new Report();
        try {
            String source = SerializerEmitter.emit(
                    checked.model,
                    name -> Lookup.find(elements, checked.type, prefix + name).isPresent());
            JavaFileObject file = environment.getFiler().createSourceFile(serializer.canonicalName(), checked.type);
            try (Writer out = file.openWriter()) {
                out.write(source);
            }
        } catch (FilerException e) {
            report.error(checked.model.site(), Mistake.NAME_CLASH, serializer, Detail.EXISTING_CLASS);
        } catch (IOException | RuntimeException e) {
            report.error(checked.model.site(), Mistake.INTERNAL_ERROR, describe(e));
        }
        printer.print(report);
    }

    private static String describe(Exception e) {
        return Stream.of(e.getStackTrace())
                .limit(8)
                .map(frame -> " at " + frame)
                .collect(joining("", e.toString(), ""));
    }
}
