package dev.orecord.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.logging.LogManager;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code orecord} command. */
@Command(
        name = "orecord",
        description = "Explains stored records, and writes classes for them.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        usageHelpWidth = 100,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            " 0:Success.",
            " 1:The record could not be read to its end. What could be read was printed.",
            " 2:The arguments are not valid.",
            " 3:An input cannot be read, is not understood, or is ambiguous.",
            " 4:The database cannot be opened.",
            " 5:The output cannot be written, or would replace a file.",
            "70:A bug in ORecord."
        })
public final class Main {
    private Main() {}

    /**
     * Runs a command, and exits.
     *
     * @param args the command and its arguments
     */
    public static void main(String[] args) {
        // OrientDB would log to standard error, with stack traces.
        System.setProperty("orientdb.installCustomFormatter", "false");
        LogManager.getLogManager().reset();
        System.exit(run(Terminal.system(), args));
    }

    static int run(Terminal terminal, String... args) {
        CommandLine commands = new CommandLine(new Main())
                .addSubcommand(new InspectCommand(terminal))
                .addSubcommand(new ImportCommand(terminal))
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, given) -> report(terminal, misuse(e, given)))
                .setExecutionExceptionHandler(
                        (e, command, parsed) -> report(terminal, e instanceof Failure failure ? failure : bug(e)));
        String version =
                "orecord " + requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
        commands.getCommandSpec().version(version);
        commands.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec().version(version));
        try {
            int code = commands.execute(args);
            return terminal.out().checkError()
                    ? report(terminal, new Failure(Exit.OUTPUT, "Cannot write to standard output."))
                    : code;
        } catch (OutOfMemoryError e) {
            return report(terminal, Failure.input("The input needs more memory. Raise it with java -Xmx."));
        }
    }

    private static Failure misuse(ParameterException e, String[] args) {
        // The parser's own message would repeat the password.
        boolean hasPassword = Stream.of(args).anyMatch(arg -> arg.matches("(?s)--password(=.*)?|-p.*"));
        String help = " See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.";
        return new Failure(
                Exit.USAGE,
                hasPassword
                        ? Login.NEVER_AN_ARGUMENT
                        : String.valueOf(e.getMessage()).replaceFirst("\\.?$", ".") + help);
    }

    private static Failure bug(Exception e) {
        String where = Stream.of(e.getStackTrace())
                .limit(1)
                .map(frame -> " at " + frame)
                .collect(joining());
        return new Failure(Exit.BUG, "This is a bug in ORecord. Please report it with the input: " + e + where);
    }

    private static int report(Terminal terminal, Failure failure) {
        terminal.complain(String.valueOf(failure.getMessage()));
        return failure.exit.code;
    }
}
