package dev.orecord.processor.lock;

import dev.orecord.annotations.FieldType;
import dev.orecord.processor.model.Family;
import dev.orecord.processor.model.Site;
import dev.orecord.processor.report.Detail;
import dev.orecord.processor.report.Mistake;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** In the schema-driven format the source is the only record of each version's layout, so that must never change. */
final class SchemaDrivenRules {
    private final Change change;
    private final Lock old;
    private final Lock now;

    SchemaDrivenRules(Change change) {
        this.change = change;
        this.old = change.old;
        this.now = change.now;
    }

    void check() {
        new OrientRules(change, Family.SCHEMA_DRIVEN).check();
        if (change.model.isAbstract()) {
            return;
        }
        if (now.names().size() < old.names().size()
                || !now.names().subList(0, old.names().size()).equals(old.names())) {
            change.report.error(change.model.site(), Mistake.NAME_TABLE_CHANGED, change.label(), old.names());
        }
        if (now.version() < old.version()) {
            change.report.error(
                    change.model.site(),
                    Mistake.HISTORY_REWRITTEN,
                    old.version(),
                    change.label(),
                    Detail.VERSION_LOWERED);
        } else {
            versionsToCompare().stream()
                    .filter(number -> !difference(number).isEmpty())
                    .findFirst()
                    .ifPresent(this::report);
        }
    }

    /** The stored versions at which either side's layout changes. */
    private Set<Integer> versionsToCompare() {
        return Stream.of(old, now)
                .flatMap(lock -> Stream.concat(
                        lock.fields().stream().map(Lock.Stored::since),
                        lock.retired().stream().flatMap(gone -> Stream.of(gone.since(), gone.until() + 1))))
                .filter(number -> number >= 1 && number <= old.version())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The fields that a version has on one side only. */
    private List<Lock.Gone> difference(int number) {
        List<Lock.Gone> before = old.layout(number);
        List<Lock.Gone> after = now.layout(number);
        return Stream.concat(missing(after, before), missing(before, after)).toList();
    }

    private static Stream<Lock.Gone> missing(List<Lock.Gone> fields, List<Lock.Gone> from) {
        Map<Integer, FieldType> types = new HashMap<>();
        from.forEach(field -> types.put(field.id(), field.stored()));
        return fields.stream().filter(field -> types.get(field.id()) != field.stored());
    }

    private void report(int number) {
        Lock.Gone field = difference(number).get(0);
        Site site = now.withId(field.id()).map(change::site).orElse(change.model.site());
        boolean isNew = old.withId(field.id()).isEmpty()
                && old.retiredAs(field.id(), "").isEmpty();
        if (now.version() == old.version() && (isNew || number == old.version())) {
            change.report.error(
                    site,
                    Mistake.NEEDS_NEW_VERSION,
                    change.label(),
                    field.id(),
                    old.version() + 1,
                    old.version() + 1,
                    old.version());
        } else {
            change.report.error(
                    site,
                    Mistake.HISTORY_REWRITTEN,
                    number,
                    change.label(),
                    Detail.LAYOUT_DIFFERS.with(field.id(), old.version() + 1));
        }
    }
}
