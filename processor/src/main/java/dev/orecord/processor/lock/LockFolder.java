package dev.orecord.processor.lock;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.orecord.processor.model.Family;
import dev.orecord.processor.model.RecordModel;
import dev.orecord.processor.model.Variant;
import dev.orecord.processor.report.Detail;
import dev.orecord.processor.report.Mistake;
import dev.orecord.processor.report.Report;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The folder of lock files: checks each class against its file, and brings the files up to date if asked. */
public final class LockFolder {
    public static final String SUFFIX = ".lock";

    private final Path folder;
    private final boolean updates;
    private final Predicate<String> exists;
    private final Report report;

    /** The files whose classes are gone. A new class with the same stored identity takes one over. */
    private final Map<Path, Lock> orphans = new TreeMap<>();

    private final Map<Path, String> toWrite = new TreeMap<>();
    private final List<Path> toDelete = new ArrayList<>();

    private LockFolder(Path folder, boolean updates, Predicate<String> exists, Report report) {
        this.exists = exists;
        this.folder = folder;
        this.updates = updates;
        this.report = report;
    }

    /**
     * Checks the classes of one compilation. No file is changed unless every class passes.
     *
     * @param exists whether there is an annotated class of a name, in this compilation or on its class path
     */
    public static void check(
            Path folder, boolean updates, List<RecordModel> models, Predicate<String> exists, Report report) {
        LockFolder locks = new LockFolder(folder, updates, exists, report);
        try {
            locks.findOrphans();
            List<RecordModel> newcomers =
                    models.stream().filter(model -> !locks.compare(model)).toList();
            newcomers.forEach(locks::admit);
            if (newcomers.isEmpty()) {
                locks.orphans.forEach((file, lock) -> report.error(
                        null, Mistake.LOCK_ORPHAN, file, lock.self().javaName()));
            }
            if (!report.hasErrors()) {
                locks.save();
            }
        } catch (IOException | UncheckedIOException e) {
            report.error(null, Mistake.LOCK_UNREADABLE, folder, Detail.LOCK_IO.with(e));
        }
    }

    /** The name is in ASCII, which every file system and every JVM's path encoding can hold. */
    private Path fileOf(String javaName) {
        return folder.resolve(javaName.chars()
                        .mapToObj(c -> c < 0x80
                                ? Character.toString(c)
                                : "%" + HexFormat.of().toHexDigits((char) c))
                        .collect(joining())
                + SUFFIX);
    }

    private void findOrphans() throws IOException {
        if (!Files.exists(folder)) {
            return;
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(path -> path.toString().endsWith(SUFFIX))
                    .sorted()
                    .toList()) {
                read(file).ifPresent(lock -> {
                    if (!fileOf(lock.self().javaName()).equals(file)) {
                        report.error(
                                null,
                                Mistake.LOCK_UNREADABLE,
                                file,
                                Detail.LOCK_OTHER_CLASS.with(lock.self().javaName()));
                    } else if (!exists.test(lock.self().javaName())) {
                        orphans.put(file, lock);
                    }
                });
            }
        }
    }

    private Optional<Lock> read(Path file) {
        try {
            return Optional.of(LockText.read(file));
        } catch (UnreadableLock e) {
            report.error(null, Mistake.LOCK_UNREADABLE, file, requireNonNull(e.getMessage()));
            return Optional.empty();
        }
    }

    /** Returns false if there is nothing to compare the class with. */
    private boolean compare(RecordModel model) {
        Path file = fileOf(model.self().javaName());
        if (Files.exists(file)) {
            read(file).ifPresent(old -> compare(old, model, file));
            return true;
        }
        Optional<Path> former = orphans.keySet().stream()
                .filter(orphan -> isSameClass(requireNonNull(orphans.get(orphan)), model))
                .findFirst();
        former.ifPresent(orphan -> {
            compare(requireNonNull(orphans.remove(orphan)), model, orphan);
            toDelete.add(orphan);
        });
        return former.isPresent();
    }

    private static boolean isSameClass(Lock old, RecordModel model) {
        return Family.of(old.formats()).stream()
                .anyMatch(family -> model.has(family)
                        && (family != Family.SCHEMA_DRIVEN || model.self().classId() > 0)
                        && old.self().identity(family).equals(model.self().identity(family)));
    }

    private void compare(Lock old, RecordModel model, Path oldFile) {
        long before = report.errorCount();
        Change change = new Change(old, model, exists, report);
        change.check();
        String text = LockText.write(change.now);
        if (report.errorCount() == before && !text.equals(LockText.write(old))) {
            if (!updates) {
                report.error(model.site(), Mistake.LOCK_STALE, change.label(), oldFile);
            }
            toWrite.put(fileOf(model.self().javaName()), text);
        }
    }

    /** A new class beside a file whose class is gone may be that class, renamed. */
    private void admit(RecordModel model) {
        String label = model.javaClass().name().simpleName();
        Path file = fileOf(model.self().javaName());
        if (!orphans.isEmpty()) {
            Map.Entry<Path, Lock> orphan = Collections.max(
                    orphans.entrySet(), Comparator.comparingLong(each -> sharedFields(each.getValue(), model)));
            Variant gone = orphan.getValue().self();
            Family family = Family.of(orphan.getValue().formats().get(0));
            report.error(
                    model.site(),
                    Mistake.CLASS_RENAMED,
                    Detail.MAY_BE_RENAMED.with(label, gone.javaName(), gone.label(family)),
                    Detail.KEEP_NAME_OR_DELETE.with(gone.annotation(family), orphan.getKey()));
        } else if (!updates) {
            report.error(model.site(), Mistake.LOCK_MISSING, label, file);
        }
        toWrite.put(file, LockText.write(Lock.of(model)));
    }

    private static long sharedFields(Lock lock, RecordModel model) {
        return lock.fields().stream()
                .filter(field -> model.answeringTo(field.name()).isPresent())
                .count();
    }

    private void save() throws IOException {
        for (Map.Entry<Path, String> file : toWrite.entrySet()) {
            Files.createDirectories(folder);
            // Through a second file, so that a build that is stopped leaves no half of one.
            Path partial = Files.writeString(folder.resolve(file.getKey().getFileName() + ".tmp"), file.getValue());
            Files.move(partial, file.getKey(), StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.ATOMIC_MOVE);
        }
        for (Path file : toDelete) {
            Files.delete(file);
        }
    }
}
