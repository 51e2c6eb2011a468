package dev.orecord.cli;

import static java.util.Objects.requireNonNullElse;

import com.orientechnologies.orient.core.db.ODatabaseSession;
import com.orientechnologies.orient.core.db.OrientDB;
import com.orientechnologies.orient.core.db.OrientDBConfig;
import com.orientechnologies.orient.core.exception.OSecurityAccessException;
import java.io.Console;
import java.io.File;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for opening an OrientDB database, which both commands have. */
final class Login {
    static final String DATABASE = "an OrientDB database: its folder, or remote:HOST[:PORT]/NAME.";

    private static final String VARIABLE = "ORECORD_PASSWORD";
    private static final String WAYS = "Set " + VARIABLE + ", use --password-file, or run in a terminal to be asked.";

    static final String NEVER_AN_ARGUMENT = "A password is never an argument, since other users can see those. " + WAYS;

    private static final Pattern REMOTE = Pattern.compile("remote:(?://)?([^/]+)/([^/]+)/?");

    /** Where a database is, in the terms of OrientDB's API. */
    private record Location(String url, String name) {}

    @Option(names = "--user", paramLabel = "NAME", description = "The database user. Default: ${DEFAULT-VALUE}.")
    private String user = "admin";

    @Option(
            names = "--password-file",
            paramLabel = "FILE",
            description =
                    "A file whose first line is the password. Without it, " + VARIABLE + " is used, or else a prompt.")
    private @Nullable Path passwordFile;

    /** Opens a database for as long as it takes to read something from it. */
    <T> T read(String database, Terminal terminal, Function<ODatabaseSession, T> reader) {
        Location location = locate(database);
        String password = password(terminal);
        try (OrientDB orient = new OrientDB(location.url, OrientDBConfig.defaultConfig());
                ODatabaseSession session = orient.open(location.name, user, password)) {
            return reader.apply(session);
        } catch (RuntimeException e) {
            throw new Failure(Exit.DATABASE, "Cannot open " + database + ": " + explain(e));
        }
    }

    private static Location locate(String database) {
        if (database.startsWith("remote:")) {
            Matcher parts = REMOTE.matcher(database);
            if (database.contains("@") || database.contains("?")) {
                throw new Failure(Exit.USAGE, NEVER_AN_ARGUMENT);
            } else if (!parts.matches()) {
                throw new Failure(Exit.USAGE, "A remote database is written remote:HOST[:PORT]/NAME.");
            }
            return new Location("remote:" + parts.group(1), parts.group(2));
        }
        // OrientDB would create a folder that is missing.
        File folder = new File(database.replaceFirst("^(plocal|embedded):", ""));
        if (Stream.of("database.ocf", "name_id_map.cm", "name_id_map_v2.cm", "name_id_map_v3.cm")
                .noneMatch(name -> new File(folder, name).isFile())) {
            throw new Failure(
                    Exit.DATABASE,
                    "There is no OrientDB database in " + folder
                            + ". Give its own folder, or remote:HOST[:PORT]/NAME.");
        }
        Path path = folder.toPath().toAbsolutePath().normalize();
        return new Location("embedded:" + path.getParent(), String.valueOf(path.getFileName()));
    }

    private String password(Terminal terminal) {
        if (passwordFile != null) {
            return Sources.asText(Sources.read(passwordFile))
                    .flatMap(text -> text.lines().findFirst())
                    .orElseThrow(() -> Failure.input(passwordFile + " has no line of text in UTF-8 or UTF-16."));
        }
        String given = terminal.environment().get(VARIABLE);
        if (given != null) {
            return given;
        }
        Console console = terminal.console();
        char[] typed = console == null ? null : console.readPassword("Password of %s: ", Text.name(user));
        if (typed == null) {
            throw new Failure(Exit.USAGE, "The database needs a password. " + WAYS);
        }
        return new String(typed);
    }

    /** OrientDB wraps the cause in several exceptions, and appends lines of context to each. */
    private static String explain(RuntimeException e) {
        Throwable cause = e;
        while (!(cause instanceof OSecurityAccessException) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        return requireNonNullElse(cause.getMessage(), cause.toString()).replaceFirst("(?s)[\\t\\r\\n].*", "");
    }
}
