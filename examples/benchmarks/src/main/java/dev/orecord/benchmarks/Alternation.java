package dev.orecord.benchmarks;

import dev.orecord.annotations.Format;
import dev.orecord.benchmarks.model.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.logging.Logger;
import org.jspecify.annotations.NullUnmarked;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Operations that take turns in one JVM, an iteration of a few milliseconds each. A shared machine's speed swings within
 * seconds, so only times from neighbouring iterations can be compared.
 */
@State(Scope.Thread)
@NullUnmarked
public class Alternation {
    /** The operations' keys, each a list of words, with "|" between the keys and ":" between the words. */
    @Param("compare:V0:FLAT:write")
    public String keys;

    private final List<Callable<Object>> operations = new ArrayList<>();
    private Callable<Object> current;
    private int turn;

    @Setup(Level.Trial)
    public void create() throws Exception {
        // The databases would log pages between the tables.
        Logger.getLogger("").setLevel(java.util.logging.Level.SEVERE);
        Comparisons comparisons = new Comparisons();
        for (String key : keys.split("\\|", -1)) {
            String[] words = key.split(":", -1);
            operations.add(
                    switch (words[0]) {
                        case "compare", "crowded" ->
                            comparisons.operation(
                                    words[1], Workload.valueOf(words[2]), words[3], words[0].equals("crowded"));
                        case "database" -> Database.shared().operation(words[1]);
                        case "field" ->
                            new OneField(
                                            Format.valueOf(words[1]),
                                            Integer.parseInt(words[2]),
                                            Integer.parseInt(words[3]))
                                    .operation(words[4]);
                        default ->
                            Bulk.operation(
                                    Format.valueOf(words[1]), Integer.parseInt(words[2]), Integer.parseInt(words[3]));
                    });
        }
    }

    @Setup(Level.Iteration)
    public void takeTurn() {
        current = operations.get(turn++ % operations.size());
    }

    @Benchmark
    public Object run() throws Exception {
        return current.call();
    }
}
