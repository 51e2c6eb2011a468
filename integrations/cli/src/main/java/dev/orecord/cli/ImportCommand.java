package dev.orecord.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import javax.lang.model.SourceVersion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code import} command. */
@Command(
        name = "import",
        description = "Writes annotated Java classes, with the database's own property ids, from an OrientDB schema.",
        sortOptions = false)
final class ImportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DATABASE", description = "The schema is that of " + Login.DATABASE)
    private String database = "";

    @Option(names = "--package", required = true, paramLabel = "NAME", description = "The Java package of the classes.")
    private String packageName = "";

    @Option(names = "--out", paramLabel = "FOLDER", description = "The source root. Default: ${DEFAULT-VALUE}.")
    private Path sourceRoot = Path.of("src", "main", "java");

    @Option(
            names = "--class",
            paramLabel = "NAME",
            description = "Only this class, with its superclasses, subclasses and embedded classes. Can be repeated.")
    private List<String> classNames = new ArrayList<>();

    @Option(names = "--force", description = "Replace files that exist and differ.")
    private boolean replaces;

    @Mixin
    private Login login = new Login();

    private final Terminal terminal;

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (!SourceVersion.isName(packageName) || !Text.printable(packageName).equals(packageName)) {
            throw new Failure(Exit.USAGE, Text.quote(packageName) + " is not the name of a Java package.");
        }
        ClassWriter classes = new ClassWriter(
                new Hierarchy(login.read(database, terminal, StoredClass::allOf), classNames), packageName);
        classes.warnings().forEach(terminal::complain);
        if (classes.files().isEmpty()) {
            throw Failure.input(
                    "The database has no classes but OrientDB's own. To write one of those, name it with --class.");
        }
        Path folder = sourceRoot.resolve(packageName.replace('.', '/'));
        Map<Path, String> sources = new TreeMap<>();
        classes.files()
                .forEach(file -> sources.put(folder.resolve(file.typeSpec().name() + ".java"), file.toString()));
        try {
            save(folder, sources);
        } catch (IOException e) {
            throw new Failure(Exit.OUTPUT, "Cannot write to " + folder + ": " + Failure.reason(e) + ".");
        }
        return Exit.SUCCESS.code;
    }

    /** Writes nothing unless it may write everything. */
    private void save(Path folder, Map<Path, String> sources) throws IOException {
        Set<Path> same = new HashSet<>();
        List<Path> different = new ArrayList<>();
        for (Map.Entry<Path, String> source : sources.entrySet()) {
            if (Files.exists(source.getKey(), LinkOption.NOFOLLOW_LINKS)) {
                (holds(source.getKey(), source.getValue()) ? same : different).add(source.getKey());
            }
        }
        if (!different.isEmpty() && !replaces) {
            throw new Failure(
                    Exit.OUTPUT,
                    "Nothing was written, because these files in " + folder + " would change: "
                            + different.stream()
                                    .map(file -> String.valueOf(file.getFileName()))
                                    .collect(joining(", "))
                            + ". Replace them with --force, or choose another --out.");
        }
        Files.createDirectories(folder);
        for (Map.Entry<Path, String> source : sources.entrySet()) {
            Path file = source.getKey();
            if (!same.contains(file)) {
                Files.writeString(file, source.getValue());
            }
            String verb = same.contains(file) ? "unchanged " : different.contains(file) ? "replaced " : "wrote ";
            terminal.out().println(verb + Text.printable(file.toString()));
        }
    }

    /** A checkout on Windows may have changed the line ends. */
    private static boolean holds(Path file, String source) throws IOException {
        return Files.isRegularFile(file)
                && new String(Files.readAllBytes(file), UTF_8)
                        .replace("\r\n", "\n")
                        .equals(source);
    }
}
