package dev.orecord.processor.lock;

import static java.util.Objects.requireNonNull;

import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.Format;
import dev.orecord.processor.model.Family;
import dev.orecord.processor.model.RecordModel;
import dev.orecord.processor.model.Site;
import dev.orecord.processor.model.Variant;
import dev.orecord.processor.report.Detail;
import dev.orecord.processor.report.Mistake;
import dev.orecord.processor.report.Report;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A class as its lock file has it and as it is now, with the rules that every format has for the difference. */
final class Change {
    final Lock old;
    final Lock now;
    final RecordModel model;
    final Report report;

    /** Whether there is an annotated class of a Java name. */
    private final Predicate<String> exists;

    Change(Lock old, RecordModel model, Predicate<String> exists, Report report) {
        this.exists = exists;
        this.old = old;
        this.now = Lock.of(model).after(old);
        this.model = model;
        this.report = report;
    }

    /** Reports each change that would misread or strand records in a format that they may be stored in. */
    void check() {
        for (Family family : Family.of(old.formats())) {
            if (!now.has(family)) {
                Format format = old.formats().stream()
                        .filter(each -> Family.of(each) == family)
                        .findFirst()
                        .orElseThrow();
                report.error(model.site(), Mistake.FORMAT_REMOVED, label(), format);
                continue;
            }
            identity(family);
            switch (family) {
                case ORIENT -> new OrientRules(this, family).check();
                case SCHEMA_DRIVEN -> new SchemaDrivenRules(this).check();
                case IGNITE -> new IgniteRules(this).check();
            }
        }
        history();
        renamings();
    }

    String label() {
        return model.javaClass().name().simpleName();
    }

    Site site(Lock.Stored field) {
        return model.answeringTo(field.name()).orElseThrow().site();
    }

    private void identity(Family family) {
        boolean wasConcrete = old.variants().contains(old.self().javaName());
        if (wasConcrete
                && !model.isAbstract()
                && !old.self().identity(family).equals(now.self().identity(family))) {
            report.error(
                    model.site(),
                    Mistake.CLASS_RENAMED,
                    Detail.WAS_STORED_AS.with(
                            label(), old.self().label(family), now.self().label(family)),
                    Detail.KEEP_NAME.with(old.self().annotation(family)));
        } else {
            lostVariant(old.variants(), now.variants(), family)
                    .ifPresent(
                            lost -> report.error(model.site(), Mistake.SUBTYPE_REMOVED, label(), lost.label(family)));
        }
    }

    /** A class that stored records could be of, and that is no longer accepted. Only a renamed one may go by its identity. */
    Optional<Variant> lostVariant(List<String> before, List<String> after, Family family) {
        Set<Object> kept = after.stream()
                .map(name -> requireNonNull(now.held().get(name)).identity(family))
                .collect(Collectors.toSet());
        return before.stream()
                .map(name -> requireNonNull(old.held().get(name)))
                .filter(variant -> !kept.contains(variant.identity(family))
                        || (!after.contains(variant.javaName()) && exists.test(variant.javaName())))
                .findFirst();
    }

    /** Aliases and retired fields stand for records that may still exist. */
    private void history() {
        for (Lock.Gone gone : old.retired()) {
            Optional<Lock.Gone> kept = now.retiredAs(gone.id(), gone.name());
            Optional<Lock.Stored> reuser = now.withId(gone.id());
            String label = gone.name().isEmpty() ? "id " + gone.id() : "'" + gone.name() + "'";
            if (reuser.isPresent()) {
                report.error(
                        site(reuser.get()),
                        Mistake.ID_REUSED,
                        reuser.get().name(),
                        gone.id(),
                        "the retired field " + label,
                        retirement(gone));
            } else if (kept.isEmpty()
                    || (gone.stored() != FieldType.DEFAULT && kept.get().stored() != gone.stored())
                    || (old.answeringTo(gone.name()).isPresent()
                            && !kept.get().name().equals(gone.name())
                            && heirOf(gone.name())
                                    .filter(heir -> heir.answersTo(kept.get().name()))
                                    .isEmpty())) {
                report.error(model.site(), Mistake.HISTORY_REMOVED, Detail.RETIRED_ENTRY.with(retirement(gone)));
            }
        }
        for (Lock.Stored field : old.fields()) {
            Optional<Lock.Stored> heir = now.withId(field.id()).or(() -> now.answeringTo(field.name()));
            for (String alias : field.aliases()) {
                heir.filter(kept -> !kept.answersTo(alias))
                        .ifPresent(kept -> report.error(
                                site(kept), Mistake.HISTORY_REMOVED, Detail.ALIAS.with(alias, field.name())));
            }
        }
    }

    /** The field that now has the id of the one that answered to a name. */
    private Optional<Lock.Stored> heirOf(String name) {
        return old.answeringTo(name).flatMap(field -> now.withId(field.id()));
    }

    /** A field may be renamed under its id only if no stored value finds it by its name. */
    private void renamings() {
        for (Lock.Stored before : old.fields()) {
            now.withId(before.id())
                    .filter(heir -> !heir.answersTo(before.name()) && isFoundByName(before))
                    .ifPresent(heir ->
                            report.error(site(heir), Mistake.ALIAS_NEEDED, heir.name(), before.name(), before.name()));
        }
    }

    /** By an earlier name entry, a retired id, or what {@code set} adds to a schema-driven record of an earlier version. */
    private boolean isFoundByName(Lock.Stored field) {
        return old.former().stream()
                        .anyMatch(each -> each.id() < 0 && each.name().equals(field.name()))
                || now.retired().stream()
                        .anyMatch(gone -> gone.name().equals(field.name())
                                && old.retiredAs(gone.id(), gone.name()).isPresent())
                || (old.has(Family.SCHEMA_DRIVEN) && field.since() > 1);
    }

    void removed(Lock.Stored field) {
        report.error(model.site(), Mistake.FIELD_REMOVED, field.name(), field.name(), retirement(field));
    }

    void typeChanged(Lock.Stored before, Lock.Stored after) {
        report.error(
                site(after), Mistake.TYPE_CHANGED, after.name(), before.type(), after.type(), Detail.NEW_FIELD_INSTEAD);
    }

    /** The annotation that would retire a field. */
    String retirement(Lock.Stored field) {
        return retirement(new Lock.Gone(field.name(), field.id(), field.stored(), field.since(), old.version()));
    }

    private String retirement(Lock.Gone field) {
        StringJoiner text = new StringJoiner(", ", "@ORetired(", ")");
        if (field.id() >= 0) {
            text.add("id = " + field.id());
        }
        if (!field.name().isEmpty()) {
            text.add("name = \"" + field.name() + "\"");
        }
        if (field.stored() != FieldType.DEFAULT) {
            text.add("type = FieldType." + field.stored());
        }
        if (field.id() >= 0 && old.has(Family.SCHEMA_DRIVEN)) {
            text.add((field.since() > 1 ? "since = " + field.since() + ", " : "") + "until = " + field.until());
        }
        return text.toString();
    }
}
