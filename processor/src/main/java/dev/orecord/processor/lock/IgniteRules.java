package dev.orecord.processor.lock;

import static java.util.Objects.requireNonNull;

import dev.orecord.processor.model.Family;
import dev.orecord.processor.model.IgniteIds;
import dev.orecord.processor.report.Detail;
import dev.orecord.processor.report.Mistake;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ignite finds fields by the hash of their names and enum constants by position, and never lets a type change. */
final class IgniteRules {
    private final Change change;
    private final Lock old;
    private final Lock now;

    IgniteRules(Change change) {
        this.change = change;
        this.old = change.old;
        this.now = change.now;
    }

    void check() {
        if (!old.affinityKey().equals(now.affinityKey())) {
            change.report.error(
                    change.model.site(),
                    Mistake.AFFINITY_KEY_CHANGED,
                    change.label(),
                    old.affinityKey(),
                    now.affinityKey());
        } else if (!old.affinityKey().isEmpty() && !hasSameFields()) {
            change.report.error(change.model.site(), Mistake.KEY_CHANGED, change.label());
        }
        Iterator<Lock.Stored> raw =
                now.fields().stream().filter(Lock.Stored::isRaw).iterator();
        for (Lock.Stored before : old.fields()) {
            if (before.isRaw()) {
                checkRaw(before, raw.hasNext() ? Optional.of(raw.next()) : Optional.empty());
                continue;
            }
            Optional<Lock.Stored> after = named(now, before.name());
            if (after.isPresent()) {
                checkType(before, after.get());
            } else if (now.answeringTo(before.name()).isPresent()) {
                change.report.error(
                        change.site(now.answeringTo(before.name()).get()), Mistake.RAW_CHANGED, before.name());
            } else if (now.retiredAs(-1, before.name()).isEmpty()) {
                change.removed(before);
            }
        }
        for (Lock.Gone gone : old.retired()) {
            named(now, gone.name())
                    .filter(after -> named(old, gone.name()).isEmpty())
                    .ifPresent(after -> change.report.error(
                            change.site(after),
                            Mistake.TYPE_CHANGED,
                            after.name(),
                            "retired",
                            after.type(),
                            Detail.RETIRED_IN_IGNITE));
        }
    }

    /** A key's hash and equality go by its values in order, and not by their names. */
    private boolean hasSameFields() {
        List<String> kept = old.order().stream()
                .map(name -> named(now, name).map(Lock.Stored::name).orElse(""))
                .toList();
        return kept.equals(now.order()) && old.fields().size() == now.fields().size();
    }

    private static Optional<Lock.Stored> named(Lock lock, String name) {
        int id = IgniteIds.of(name);
        return lock.fields().stream()
                .filter(field -> !field.isRaw()
                        && Stream.concat(Stream.of(field.name()), field.aliases().stream())
                                .anyMatch(each -> IgniteIds.of(each) == id))
                .findFirst();
    }

    /** A raw field has only its position, so a new name there must be declared as the old one's. */
    private void checkRaw(Lock.Stored before, Optional<Lock.Stored> after) {
        if (after.filter(field -> field.answersTo(before.name())
                        && field.type().isPrimitive() == before.type().isPrimitive())
                .isEmpty()) {
            change.report.error(
                    after.map(change::site).orElse(change.model.site()), Mistake.RAW_CHANGED, before.name());
        } else {
            checkType(before, after.get());
        }
    }

    private void checkType(Lock.Stored before, Lock.Stored after) {
        boolean isBoxed = before.type().isPrimitive()
                && before.type().scalar().equals(after.type().scalar());
        if (!isBoxed && !isSame(before.type(), after.type(), after)) {
            change.report.error(
                    change.site(after),
                    Mistake.TYPE_CHANGED,
                    after.name(),
                    before.type(),
                    after.type(),
                    Detail.FIXED_IN_IGNITE);
        }
    }

    private boolean isSame(Signature before, Signature after, Lock.Stored field) {
        if (!before.is(after.kind()) || before.parts().size() != after.parts().size()) {
            return false;
        } else if (before.is(Signature.ENUM)) {
            checkConstants(
                    requireNonNull(old.enums().get(before.names().get(0))),
                    after.names().get(0),
                    field);
        } else if (change.lostVariant(before.names(), after.names(), Family.IGNITE)
                .isPresent()) {
            return false;
        }
        return IntStream.range(0, before.parts().size())
                .allMatch(i -> isSame(before.parts().get(i), after.parts().get(i), field));
    }

    private void checkConstants(Lock.Constants before, String name, Lock.Stored field) {
        Lock.Constants after = requireNonNull(now.enums().get(name));
        if (IgniteIds.of(before.typeName()) != IgniteIds.of(after.typeName())) {
            change.report.error(
                    change.site(field),
                    Mistake.CLASS_RENAMED,
                    Detail.WAS_STORED_AS.with(name, "'" + before.typeName() + "'", "'" + after.typeName() + "'"),
                    Detail.KEEP_NAME.with("@OTypeName(\"" + before.typeName() + "\")"));
        }
        IntStream.range(0, before.names().size())
                .filter(i -> i >= after.names().size()
                        || !after.names().get(i).equals(before.names().get(i)))
                .findFirst()
                .ifPresent(i -> change.report.error(
                        change.site(field),
                        Mistake.ENUM_REORDERED,
                        field.name(),
                        before.names().get(i),
                        i,
                        name));
    }
}
