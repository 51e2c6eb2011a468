package dev.orecord.benchmarks;

import dev.orecord.processor.ORecordProcessor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** The processor's own time in a warm compiler, for ten-field classes. */
final class CompileSuite {
    /** Passes every call on, and adds up the time of the rounds. */
    private static final class Timed extends AbstractProcessor {
        private final Processor processor = new ORecordProcessor();
        private long nanos;

        @Override
        public synchronized void init(ProcessingEnvironment environment) {
            super.init(environment);
            processor.init(environment);
        }

        @Override
        public Set<String> getSupportedAnnotationTypes() {
            return processor.getSupportedAnnotationTypes();
        }

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return processor.getSupportedSourceVersion();
        }

        @Override
        @SuppressWarnings("DoNotClaimAnnotations")
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            long start = System.nanoTime();
            boolean claimed = processor.process(annotations, round);
            nanos += System.nanoTime() - start;
            return claimed;
        }
    }

    private record Times(double processor, double compile) {}

    private CompileSuite() {}

    static void run(int rounds) throws IOException {
        compile(500);
        Map<Integer, List<Times>> times = new TreeMap<>(Map.of(100, new ArrayList<>(), 1000, new ArrayList<>()));
        for (int round = 0; round < rounds; round++) {
            for (Map.Entry<Integer, List<Times>> size : times.entrySet()) {
                size.getValue().add(compile(size.getKey()));
            }
        }
        Table table = new Table(
                "Classes", "Processor, ms", "For each class, ms", "Whole compile, ms", "Processor's share, %");
        times.forEach((classes, runs) -> {
            double own = Turns.median(runs.stream().map(Times::processor).toList());
            double whole = Turns.median(runs.stream().map(Times::compile).toList());
            table.row(classes, own, own / classes, whole, 100 * own / whole);
        });
    }

    private static Times compile(int classes) throws IOException {
        Map<String, String> sources = new HashMap<>();
        for (int i = 0; i < classes; i++) {
            sources.put(
                    "C" + i,
                    Sources.of(
                            "C" + i,
                            "",
                            10,
                            "int",
                            "String",
                            "long",
                            "java.util.List<String>",
                            "C" + (i + 1) % classes));
        }
        Timed processor = new Timed();
        Path folder = Sources.newFolder();
        long start = System.nanoTime();
        Sources.compile(sources, processor, folder);
        return new Times(processor.nanos / 1e6, (System.nanoTime() - start) / 1e6);
    }
}
