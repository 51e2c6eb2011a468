package dev.orecord.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orecord.benchmarks.model.Flat;
import dev.orecord.benchmarks.model.FlatSerializer;
import dev.orecord.benchmarks.peers.ForyPeer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.fory.Fory;

/** The time from a new JVM's first line of code until one record has been written and read. */
public final class ColdStart {
    private ColdStart() {}

    /** Takes "ORecord" or "Fory", and prints milliseconds. */
    public static void main(String[] args) {
        Flat flat = new Flat();
        flat.name = "Han";
        long start = System.nanoTime();
        Flat read = args[0].equals("Fory") ? WithFory.copy(flat) : FlatSerializer.read(FlatSerializer.write(flat));
        long nanos = System.nanoTime() - start;
        System.out.println(flat.name.equals(read.name) ? nanos / 1e6 : Double.NaN);
    }

    /** Apart, so that verifying the main class loads nothing of Fory's before the clock starts. */
    private static final class WithFory {
        static Flat copy(Flat flat) {
            Fory fory = ForyPeer.newFory(false);
            fory.register(Flat.class);
            return fory.deserialize(fory.serialize(flat), Flat.class);
        }
    }

    static void run(int rounds) throws IOException {
        List<Double> ours = new ArrayList<>();
        List<Double> fory = new ArrayList<>();
        for (int i = 0; i < 3 * rounds; i++) {
            ours.add(launch("ORecord"));
            fory.add(launch("Fory"));
        }
        new Table("ORecord, ms", "Fory, ms", "Ratio")
                .row(Turns.median(ours), Turns.median(fory), Turns.median(fory) / Turns.median(ours));
    }

    private static double launch(String name) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), ColdStart.class.getName(), name)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        return Double.parseDouble(new String(process.getInputStream().readAllBytes(), UTF_8).strip());
    }
}
