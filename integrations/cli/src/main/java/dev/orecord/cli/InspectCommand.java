package dev.orecord.cli;

import dev.orecord.orientdb.PropertyIds;
import dev.orecord.runtime.orient.GlobalProperties;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code inspect} command. */
@Command(
        name = "inspect",
        description = "Shows what each byte of a record means. The first byte tells the format.",
        sortOptions = false)
final class InspectCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "The record, as bytes or as text. By default, or with -, standard input.")
    private Path file = Path.of("-");

    @Option(
            names = "--input",
            paramLabel = "FORM",
            description = "The form of the input, where it is ambiguous: ${COMPLETION-CANDIDATES}.")
    private @Nullable Form form;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "The format, whatever the first byte says: ${COMPLETION-CANDIDATES}.")
    private @Nullable RecordFormat format;

    @Option(names = "--json", description = "Print JSON, with every value in full.")
    private boolean printsJson;

    @Option(names = "--all-bytes", description = "Do not shorten long ranges in the dump.")
    private boolean showsAllBytes;

    @Option(
            names = "--max-ranges",
            paramLabel = "N",
            description = "Stop after so many ranges. Default: ${DEFAULT-VALUE}.")
    private int mostRanges = 250_000;

    @Option(
            names = "--lock",
            paramLabel = "PATH",
            description = "A schema lock file, or a folder of them. Can be repeated.")
    private List<Path> locks = new ArrayList<>();

    @Option(
            names = "--class",
            paramLabel = "NAME",
            description = "The class of a V1 record, if the lock files disagree about an id.")
    private @Nullable String className;

    @Option(
            names = "--fields",
            paramLabel = "A,B,C",
            description = "The fields of an Ignite type, in written order. Can be repeated.")
    private List<String> fieldOrders = new ArrayList<>();

    @Option(
            names = "--globals",
            paramLabel = "FILE",
            description = "OrientDB's global properties, as JSON or as the bytes of its schema record.")
    private @Nullable Path globals;

    @Option(
            names = "--database",
            paramLabel = "DATABASE",
            description = "Take the global properties from " + Login.DATABASE)
    private @Nullable String database;

    @Mixin
    private Login login = new Login();

    private final Terminal terminal;

    InspectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (mostRanges < 1) {
            throw new Failure(Exit.USAGE, "--max-ranges must be 1 or more.");
        } else if (globals != null && database != null) {
            throw new Failure(Exit.USAGE, "Give --globals or --database, not both.");
        }
        byte[] input = file.toString().equals("-") ? Sources.read(terminal.in(), "standard input") : Sources.read(file);
        Inspection inspection = Inspection.of(Pasted.of(input, form), format, names(), mostRanges);
        if (printsJson) {
            JsonDump.print(inspection, terminal.out());
        } else {
            new HexDump(terminal.out(), showsAllBytes).print(inspection);
        }
        List<Findings.Problem> problems = inspection.findings().problems();
        if (problems.isEmpty()) {
            return Exit.SUCCESS.code;
        }
        String others =
                problems.size() == 1 ? "" : " The output has " + Text.count(problems.size() - 1, "more problem") + ".";
        throw new Failure(Exit.DAMAGED, problems.get(0) + others);
    }

    private Names names() {
        GlobalProperties properties = database != null
                ? login.read(database, terminal, PropertyIds::of)
                : globals != null ? NameFiles.globals(globals) : GlobalProperties.empty();
        return new Names(
                properties,
                locks.stream().flatMap(path -> NameFiles.locks(path).stream()).toList(),
                className,
                fieldOrders.stream()
                        .map(order -> List.of(order.strip().split("\\s*,\\s*", -1)))
                        .toList());
    }
}
