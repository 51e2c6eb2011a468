package dev.orecord.processor.check;

import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.Format;
import dev.orecord.processor.model.PropertyModel;
import dev.orecord.processor.model.RecordModel;
import dev.orecord.processor.model.RetiredModel;
import dev.orecord.processor.model.Site;
import dev.orecord.processor.model.StoredTypes;
import dev.orecord.processor.model.Variant;
import dev.orecord.processor.report.Detail;
import dev.orecord.processor.report.Mistake;
import dev.orecord.processor.report.Report;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the schema-driven format needs in order to lay out every version of a class. */
final class SchemaDrivenChecks {
    private static final Set<FieldType> FIXED = EnumSet.of(
            FieldType.BOOLEAN,
            FieldType.BYTE,
            FieldType.SHORT,
            FieldType.INTEGER,
            FieldType.LONG,
            FieldType.FLOAT,
            FieldType.DOUBLE,
            FieldType.DATETIME,
            FieldType.DATE,
            FieldType.LINK);

    private SchemaDrivenChecks() {}

    static void run(RecordModel model, Report report) {
        classIds(model, report);
        for (PropertyModel property : model.properties()) {
            if (property.options().isCompressed() && FIXED.contains(StoredTypes.of(property.type()))) {
                report.error(property.site(), Mistake.NO_EFFECT, "'compressed'", Detail.ON_FIXED_LENGTH);
            }
        }
        if (!model.isAbstract()) {
            versions(model, report);
            nameTable(model, report);
        }
    }

    /** For a class that lacks the format. */
    static void unused(RecordModel model, Report report) {
        Object why = Detail.NEEDS_FORMAT.with(Format.SCHEMA_DRIVEN);
        if (model.self().classId() != 0
                || model.options().version() != 1
                || !model.options().names().isEmpty()) {
            report.error(model.site(), Mistake.NO_EFFECT, "'classId', 'version' or 'names'", why);
        }
        for (PropertyModel property : model.properties()) {
            if (property.options().isCompressed() && !property.options().isInherited()) {
                report.error(property.site(), Mistake.NO_EFFECT, "'compressed'", why);
            }
        }
    }

    private static void classIds(RecordModel model, Report report) {
        if (!model.isAbstract() && model.self().classId() < 1) {
            report.error(
                    model.site(),
                    Mistake.MISSING_CLASS_ID,
                    model.javaClass().name().simpleName());
        }
        Set<Variant> all = new LinkedHashSet<>(model.options().reachable());
        model.allTypes().forEach(type -> all.addAll(type.variants()));
        Map<Integer, Variant> byId = new HashMap<>();
        for (Variant variant : all) {
            Variant first = variant.classId() < 1 ? null : byId.putIfAbsent(variant.classId(), variant);
            if (first != null) {
                report.error(
                        holderOf(variant, model),
                        Mistake.DUPLICATE_CLASS_ID,
                        first.javaName(),
                        variant.javaName(),
                        variant.classId());
            }
        }
    }

    private static Site holderOf(Variant variant, RecordModel model) {
        return model.properties().stream()
                .filter(property ->
                        property.type().walk().anyMatch(type -> type.variants().contains(variant)))
                .map(PropertyModel::site)
                .findFirst()
                .orElse(model.site());
    }

    private static void versions(RecordModel model, Report report) {
        int version = model.options().version();
        if (version < 1) {
            report.error(model.site(), Mistake.BAD_VERSION, "The class", Detail.VERSION_TOO_LOW.with(version));
            return;
        }
        for (PropertyModel property : model.properties()) {
            int since = property.options().since();
            if (since < 1 || since > version) {
                report.error(
                        property.site(),
                        Mistake.BAD_VERSION,
                        "'" + property.member().name() + "'",
                        Detail.SINCE_OUTSIDE.with(since, version));
            }
        }
        for (RetiredModel old : model.retired()) {
            int until = old.until().orElse(-1);
            if (old.id().isEmpty()) {
                continue;
            }
            if (old.until().isEmpty() || (until > 0 && old.type() == FieldType.DEFAULT)) {
                report.error(old.site(), Mistake.BAD_RETIRED, old.label(), Detail.RETIRED_NEEDS_LAYOUT);
            } else if (old.since() < 1 || until >= version || (until != 0 && until < old.since())) {
                report.error(
                        old.site(),
                        Mistake.BAD_VERSION,
                        "The retired field " + old.label(),
                        Detail.UNTIL_OUTSIDE.with(old.since(), until, version));
            }
        }
    }

    private static void nameTable(RecordModel model, Report report) {
        Set<String> seen = new HashSet<>();
        for (String name : model.options().names()) {
            Optional<Detail> flaw = seen.add(name) ? Checks.unprintable(name) : Optional.of(Detail.NAME_LISTED_TWICE);
            flaw.ifPresent(why -> report.error(model.site(), Mistake.INVALID_NAME, name, why, "@ORecord(names)"));
        }
    }
}
