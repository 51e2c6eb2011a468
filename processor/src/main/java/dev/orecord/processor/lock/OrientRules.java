package dev.orecord.processor.lock;

import static java.util.Objects.requireNonNull;

import dev.orecord.annotations.FieldType;
import dev.orecord.processor.model.Container;
import dev.orecord.processor.model.Family;
import dev.orecord.processor.model.Scalar;
import dev.orecord.processor.model.StoredTypes;
import dev.orecord.processor.report.Detail;
import dev.orecord.processor.report.Mistake;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The changes that OrientDB's entries and values survive. The schema-driven format has the same, and more. */
final class OrientRules {
    private static final Set<Scalar> INSTANTS =
            EnumSet.of(Scalar.INSTANT, Scalar.DATE, Scalar.SQL_DATE, Scalar.SQL_TIME, Scalar.TIMESTAMP);

    private final Change change;
    private final Family family;
    private final Lock old;
    private final Lock now;

    OrientRules(Change change, Family family) {
        this.change = change;
        this.family = family;
        this.old = change.old;
        this.now = change.now;
    }

    void check() {
        long errorsBefore = change.report.errorCount();
        for (Lock.Stored before : old.fields()) {
            Optional<Lock.Stored> sameId = now.withId(before.id());
            Optional<Lock.Gone> retired = now.retiredAs(before.id(), before.name());
            Optional<Lock.Stored> sameName = now.answeringTo(before.name());
            if (sameId.isPresent()) {
                // An id entry has no type byte, and a name that lives on under another id shows that ids were swapped.
                if (sameId.get().stored() != before.stored()
                        || !sameName.orElse(sameId.get()).equals(sameId.get())) {
                    change.report.error(
                            change.site(sameId.get()),
                            Mistake.ID_REUSED,
                            sameId.get().name(),
                            before.id(),
                            Detail.STORED_FIELD.with(before.name(), before.stored()),
                            change.retirement(before));
                } else {
                    checkType(before, sameId.get());
                    checkName(before, sameId.get());
                }
            } else if (before.id() < 0
                    ? sameName.isEmpty() && retired.isEmpty()
                    : retired.filter(gone -> keeps(gone, before, sameName.isPresent()))
                            .isEmpty()) {
                change.removed(before);
            } else {
                retired.flatMap(gone -> now.answeringTo(gone.name()))
                        .or(() -> sameName)
                        .ifPresentOrElse(after -> checkType(before, after), () -> noteRemoval(before));
            }
        }
        if (change.report.errorCount() == errorsBefore) {
            old.former().forEach(before -> now.readerOf(before).ifPresent(after -> checkType(before, after)));
        }
    }

    /** The ids inside such a value are no longer known, and V0 has no other way to find its end. */
    private void noteRemoval(Lock.Stored field) {
        if (family == Family.ORIENT && field.type().walk().anyMatch(part -> part.is(Signature.RECORD))) {
            change.report.note(change.model.site(), Mistake.RETIRED_RECORDS, field.name(), change.label());
        }
    }

    private void checkName(Lock.Stored before, Lock.Stored after) {
        if (family == Family.ORIENT && !after.answersTo(before.name())) {
            change.report.note(
                    change.site(after), Mistake.RENAMED_WITHOUT_ALIAS, after.name(), before.name(), before.name());
        }
    }

    /** The type tells how to skip old values, and the name takes them to the field that has it now. */
    private static boolean keeps(Lock.Gone gone, Lock.Stored before, boolean hasHeir) {
        return gone.stored() == before.stored() && (!hasHeir || gone.name().equals(before.name()));
    }

    private void checkType(Lock.Stored before, Lock.Stored after) {
        if (!reads(before.type(), after.type(), after)) {
            change.typeChanged(before, after);
        }
    }

    /** Whether every value that was written as one type is read, with nothing lost, as another. */
    private boolean reads(Signature before, Signature after, Lock.Stored field) {
        if (before.is(Signature.OPTIONAL) || after.is(Signature.OPTIONAL)) {
            return reads(content(before), content(after), field);
        } else if (after.isPrimitive() && !before.isPrimitive()) {
            return false;
        } else if (after.is(Signature.ANY)) {
            return before.walk().noneMatch(part -> part.is(Signature.RECORD));
        } else if (before.is(Signature.ENUM)) {
            return after.is(Signature.ENUM) ? keepsConstants(before, after, field) : after.is("String");
        } else if (before.scalar().isPresent() && after.scalar().isPresent()) {
            return reads(before.scalar().get(), storedAs(before), after.scalar().get());
        }
        boolean kindFits = before.is(Signature.RECORD)
                ? after.is(Signature.RECORD)
                        && change.lostVariant(before.names(), after.names(), family)
                                .isEmpty()
                : before.is(after.kind()) || holdsAll(before, after);
        return kindFits
                && before.parts().size() == after.parts().size()
                && IntStream.range(0, before.parts().size()).allMatch(i -> readsPart(before, after, i, field));
    }

    /** Keys are stored as text, which any type gives back only to itself, a wider whole number or a string. */
    private boolean readsPart(Signature before, Signature after, int index, Lock.Stored field) {
        Signature from = before.parts().get(index);
        Signature to = after.parts().get(index);
        if (index > 0 || before.container().filter(Container::isMap).isEmpty()) {
            return reads(from, to, field);
        } else if (from.is(Signature.ENUM)) {
            // A fallback is no help here: two keys could become one.
            return reads(from, to, field)
                    && (!to.is(Signature.ENUM)
                            || constants(now, to).fallback().isEmpty()
                            || constants(now, to)
                                    .names()
                                    .containsAll(
                                            constants(old, from).everStored().toList()));
        }
        return to.is("String")
                || to.equals(from)
                || (to.kind().matches("Short|Integer|Long|BigInteger") && reads(from, to, field));
    }

    private static Signature content(Signature type) {
        Signature content = type.is(Signature.OPTIONAL) ? type.parts().get(0) : type;
        return type.stored() == FieldType.DEFAULT
                ? content
                : new Signature(content.kind(), content.names(), content.parts(), type.stored());
    }

    private static FieldType storedAs(Signature scalar) {
        boolean isDefault = scalar.stored() == FieldType.DEFAULT || scalar.stored() == FieldType.ANY;
        return isDefault ? scalar.scalar().orElseThrow().storedTypes().get(0) : scalar.stored();
    }

    private static boolean reads(Scalar before, FieldType stored, Scalar after) {
        if (before == after || (after == Scalar.STRING && stored == FieldType.STRING)) {
            return true;
        } else if (INSTANTS.contains(after) && stored != FieldType.STRING) {
            return INSTANTS.contains(before) || before == Scalar.LOCAL_DATE;
        } else if (INSTANTS.contains(before)) {
            return after == Scalar.INSTANT || (after == Scalar.TIMESTAMP && before != Scalar.INSTANT);
        }
        FieldType from = before.storedTypes().get(0);
        FieldType to = after.storedTypes().get(0);
        return StoredTypes.widens(from, to) || (before == Scalar.BIG_INTEGER && after == Scalar.BIG_DECIMAL);
    }

    /** Whether a container takes whatever another held: duplicates, nulls and order. */
    private static boolean holdsAll(Signature before, Signature after) {
        boolean wasMap = before.container().filter(Container::isMap).isPresent();
        if (wasMap || before.container().isEmpty()) {
            return wasMap
                    ? after.kind().matches("Map|HashMap|LinkedHashMap")
                    : before.is(Signature.ARRAY) && isList(after);
        }
        return isList(after)
                || (before.container().get().isSet() && after.kind().matches("Set|HashSet|LinkedHashSet"));
    }

    private static boolean isList(Signature type) {
        return type.kind().matches("Array|Collection|List|ArrayList|LinkedList|Queue|Vector|CopyOnWriteArrayList");
    }

    private boolean keepsConstants(Signature before, Signature after, Lock.Stored field) {
        Lock.Constants kept = constants(now, after);
        for (String constant : constants(old, before).everStored().toList()) {
            if (!kept.names().contains(constant) && kept.fallback().isEmpty()) {
                change.report.error(
                        change.site(field),
                        Mistake.ENUM_CONSTANT_REMOVED,
                        field.name(),
                        constant,
                        after.names().get(0));
            }
        }
        return true;
    }

    private static Lock.Constants constants(Lock lock, Signature type) {
        return requireNonNull(lock.enums().get(type.names().get(0)));
    }
}
