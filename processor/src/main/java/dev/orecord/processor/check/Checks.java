package dev.orecord.processor.check;

import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.Format;
import dev.orecord.processor.model.Family;
import dev.orecord.processor.model.PropertyModel;
import dev.orecord.processor.model.RecordModel;
import dev.orecord.processor.model.RetiredModel;
import dev.orecord.processor.model.Site;
import dev.orecord.processor.model.StoredTypes;
import dev.orecord.processor.model.ValueType;
import dev.orecord.processor.model.Variant;
import dev.orecord.processor.report.Detail;
import dev.orecord.processor.report.Mistake;
import dev.orecord.processor.report.Report;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Runs the checks that hold in every format, then those of each format that the class lists. */
public final class Checks {
    private final RecordModel model;
    private final Report report;

    private Checks(RecordModel model, Report report) {
        this.model = model;
        this.report = report;
    }

    public static void run(RecordModel model, Report report) {
        Checks checks = new Checks(model, report);
        checks.formats();
        checks.ids();
        checks.names();
        checks.retired();
        checks.subtypes(model.site(), model.subtypes());
        checks.classNames(model.site(), model.variants());
        for (PropertyModel property : model.properties()) {
            checks.subtypes(property.site(), List.of(property.type()));
        }
        if (model.has(Family.ORIENT)) {
            OrientChecks.run(model, report);
        }
        if (model.has(Family.ORIENT) || model.has(Family.SCHEMA_DRIVEN)) {
            OrientChecks.mapKeys(model, report);
        }
        if (model.has(Family.SCHEMA_DRIVEN)) {
            SchemaDrivenChecks.run(model, report);
        } else {
            SchemaDrivenChecks.unused(model, report);
        }
        if (model.has(Family.IGNITE)) {
            IgniteChecks.run(model, report);
        } else {
            IgniteChecks.unused(model, report);
        }
    }

    private void formats() {
        if (model.formats().isEmpty()) {
            report.error(model.site(), Mistake.NO_FORMATS);
        }
        Set<Format> seen = EnumSet.noneOf(Format.class);
        for (Format format : model.formats()) {
            if (!seen.add(format)) {
                report.error(model.site(), Mistake.DUPLICATE_FORMAT, format);
            }
        }
    }

    private void ids() {
        Set<Integer> retired = new HashSet<>();
        model.retired().forEach(old -> old.id().ifPresent(retired::add));
        long nextFree = 1L
                + Stream.concat(retired.stream(), model.properties().stream().map(p -> p.id().orElse(-1)))
                        .reduce(-1, Math::max);
        Map<Integer, PropertyModel> byId = new HashMap<>();
        for (PropertyModel property : model.properties()) {
            if (property.id().isEmpty()) {
                continue;
            }
            int id = property.id().getAsInt();
            String name = property.member().name();
            PropertyModel first = byId.putIfAbsent(id, property);
            if (id < 0) {
                report.error(property.site(), Mistake.NEGATIVE_ID, "'" + name + "'", id);
            } else if (retired.contains(id)) {
                report.error(property.site(), Mistake.RETIRED_ID, name, id, nextFree++);
            } else if (first != null) {
                report.error(
                        property.site(),
                        Mistake.DUPLICATE_ID,
                        name,
                        id,
                        first.member().name(),
                        nextFree++);
            }
        }
    }

    private void names() {
        unprintable(model.self().name())
                .ifPresent(why -> report.error(
                        model.site(), Mistake.INVALID_NAME, model.self().name(), why, "@ORecord(name)"));
        Map<String, PropertyModel> byName = new HashMap<>();
        for (PropertyModel property : model.properties()) {
            for (String name : property.names()) {
                unprintable(name)
                        .ifPresent(why -> report.error(property.site(), Mistake.INVALID_NAME, name, why, "@OProperty"));
                PropertyModel first = byName.putIfAbsent(name, property);
                if (first != null) {
                    report.error(
                            property.site(),
                            Mistake.DUPLICATE_NAME,
                            property.member().name(),
                            name,
                            first.member().name());
                }
            }
        }
    }

    static Optional<Detail> unprintable(String name) {
        if (name.isBlank()) {
            return Optional.of(Detail.NAME_BLANK);
        }
        return name.codePoints().anyMatch(c -> c < ' ' || Character.getType(c) == Character.SURROGATE)
                ? Optional.of(Detail.NAME_UNPRINTABLE)
                : Optional.empty();
    }

    private void retired() {
        Set<Integer> ids = new HashSet<>();
        for (RetiredModel old : model.retired()) {
            Optional<PropertyModel> heir = model.answeringTo(old.name());
            if (old.id().orElse(0) < 0) {
                report.error(
                        old.site(),
                        Mistake.NEGATIVE_ID,
                        "A retired field",
                        old.id().getAsInt());
            } else if (old.id().isEmpty() && old.name().isEmpty()) {
                report.error(old.site(), Mistake.BAD_RETIRED, "with no id and no name", Detail.RETIRED_EMPTY);
            } else if (old.id().isPresent() && !ids.add(old.id().getAsInt())) {
                report.error(old.site(), Mistake.BAD_RETIRED, old.label(), Detail.RETIRED_TWICE);
            } else if (heir.isPresent()) {
                checkHeir(old, heir.get());
            }
        }
    }

    private void checkHeir(RetiredModel old, PropertyModel heir) {
        String name = heir.member().name();
        if (old.type() == FieldType.DEFAULT) {
            if (old.id().isPresent()) {
                report.error(old.site(), Mistake.BAD_RETIRED, old.label(), Detail.RETIRED_NEEDS_TYPE.with(name));
            }
        } else if (!StoredTypes.mayConvert(old.type(), heir.type())) {
            report.error(
                    old.site(), Mistake.BAD_RETIRED, old.label(), Detail.RETIRED_UNREADABLE.with(name, old.type()));
        }
    }

    /** Checks the records that some types hold. */
    private void subtypes(Site site, List<ValueType> types) {
        types.stream().flatMap(ValueType::walk).distinct().forEach(type -> {
            if (type instanceof ValueType.OneOf sealed) {
                classNames(site, sealed.variants());
            } else if (type instanceof ValueType.Embedded embedded) {
                model.formats().stream()
                        .filter(format -> !Family.of(embedded.formats()).contains(Family.of(format)))
                        .findFirst()
                        .ifPresent(format -> report.error(
                                site,
                                Mistake.MISSING_FORMAT,
                                embedded.javaClass().simpleName(),
                                format,
                                model.javaClass().name().simpleName()));
            }
        });
    }

    /** Class ids must differ across a whole record, which the schema-driven format's own checks see to. */
    private void classNames(Site site, List<Variant> variants) {
        for (Family family : Family.of(model.formats())) {
            Map<Object, Variant> byName = new HashMap<>();
            for (Variant variant : family == Family.SCHEMA_DRIVEN ? List.<Variant>of() : variants) {
                Variant first = byName.putIfAbsent(variant.identity(family), variant);
                if (first != null) {
                    String remedy = family == Family.IGNITE ? "@OTypeName" : "@ORecord(name)";
                    report.error(
                            site,
                            Mistake.DUPLICATE_CLASS_NAME,
                            first.javaName(),
                            variant.javaName(),
                            variant.label(family),
                            remedy);
                }
            }
        }
    }
}
