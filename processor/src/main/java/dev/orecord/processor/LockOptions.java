package dev.orecord.processor;

import dev.orecord.processor.report.Detail;
import dev.orecord.processor.report.Mistake;
import dev.orecord.processor.report.Report;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The processor's two options, which name the folder of lock files and ask for them to be updated. */
record LockOptions(Path folder, boolean updates) {
    static final String FOLDER = "orecord.lock";
    static final String UPDATE = "orecord.lock.update";

    /** Empty if there is no lock, or if the options are not valid, which is reported. */
    static Optional<LockOptions> of(Map<String, String> options, Report report) {
        // With no value it is a flag.
        String update = options.containsKey(UPDATE)
                ? Objects.requireNonNullElse(options.get(UPDATE), "true").strip()
                : "false";
        if (!update.matches("(?i)true|false")) {
            report.error(null, Mistake.BAD_OPTION, UPDATE, Detail.OPTION_NOT_BOOLEAN.with(update));
        } else if (!options.containsKey(FOLDER)) {
            if (Boolean.parseBoolean(update)) {
                report.error(null, Mistake.BAD_OPTION, UPDATE, Detail.OPTION_NEEDS_LOCK);
            }
        } else {
            Optional<Path> folder = folder(Objects.requireNonNullElse(options.get(FOLDER), ""));
            if (folder.isEmpty()) {
                report.error(null, Mistake.BAD_OPTION, FOLDER, Detail.OPTION_NOT_A_FOLDER);
            }
            return folder.map(path -> new LockOptions(path, Boolean.parseBoolean(update)));
        }
        return Optional.empty();
    }

    private static Optional<Path> folder(String text) {
        try {
            return Optional.of(Path.of(text)).filter(path -> !text.isBlank() && !Files.isRegularFile(path));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
