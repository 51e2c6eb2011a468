package dev.orecord.benchmarks;

/** Runs suites by name, and prints their results as Markdown tables. A number sets the JVMs or rounds of those after it. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        int rounds = 3;
        for (String name : args.length == 0 ? new String[] {"headline"} : args) {
            switch (name) {
                case "headline" -> CompareSuite.headline(rounds);
                case "floor" -> CompareSuite.floor(rounds);
                case "chart" -> Chart.draw();

                case "crowded" -> CompareSuite.crowded(rounds);
                case "allocation" -> CompareSuite.allocation();
                case "sizes" -> CompareSuite.sizes();
                case "get" -> DetailSuites.get(rounds);
                case "fixed" -> DetailSuites.fixed(rounds);
                case "scale" -> DetailSuites.scale();
                case "database" -> DetailSuites.database();
                case "threads" -> DetailSuites.threads(rounds);
                case "virtual" -> VirtualThreads.run();
                case "cold" -> ColdStart.run(rounds);
                case "compile" -> CompileSuite.run(rounds);
                default -> {
                    if (!name.matches("[1-9]\\d?")) {
                        throw new IllegalArgumentException(
                                "There is no suite " + name + ". docs/performance.md lists them.");
                    }
                    rounds = Integer.parseInt(name);
                }
            }
        }
    }
}
