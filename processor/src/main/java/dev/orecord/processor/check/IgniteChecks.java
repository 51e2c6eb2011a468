package dev.orecord.processor.check;

import com.palantir.javapoet.ClassName;
import dev.orecord.annotations.Format;
import dev.orecord.processor.model.FieldOptions;
import dev.orecord.processor.model.IgniteIds;
import dev.orecord.processor.model.PropertyModel;
import dev.orecord.processor.model.RecordModel;
import dev.orecord.processor.model.RetiredModel;
import dev.orecord.processor.model.Scalar;
import dev.orecord.processor.model.ValueType;
import dev.orecord.processor.report.Detail;
import dev.orecord.processor.report.Mistake;
import dev.orecord.processor.report.Report;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What Ignite's binary objects cannot hold, or could not tell apart. */
final class IgniteChecks {
    private static final Set<Scalar> ORIENT_ONLY =
            EnumSet.of(Scalar.RID, Scalar.RID_BAG, Scalar.CUSTOM, Scalar.DOCUMENT);

    private IgniteChecks() {}

    static void run(RecordModel model, Report report) {
        if (model.isAbstract() && model.options().hasTypeName()) {
            report.error(model.site(), Mistake.NO_EFFECT, "@OTypeName", Detail.ON_ABSTRACT);
        } else if (IgniteIds.of(model.self().typeName()) == 0) {
            report.error(model.site(), Mistake.ZERO_IGNITE_ID, model.self().typeName(), "@OTypeName");
        }
        fieldIds(model, report);
        PropertyModel affinityKey = null;
        for (PropertyModel property : model.properties()) {
            String name = property.member().name();
            property.type()
                    .walk()
                    .flatMap(type ->
                            type instanceof ValueType.Simple simple ? Stream.of(simple.scalar()) : Stream.empty())
                    .filter(ORIENT_ONLY::contains)
                    .findFirst()
                    .ifPresent(scalar -> report.error(
                            property.site(),
                            Mistake.NOT_IN_IGNITE,
                            name,
                            ClassName.bestGuess(scalar.className()).simpleName()));
            if (property.options().isAffinityKey()) {
                if (affinityKey != null || property.options().isRaw()) {
                    Object why = affinityKey == null
                            ? Detail.AFFINITY_RAW
                            : Detail.EXTRA_TWICE.with(affinityKey.member().name());
                    report.error(property.site(), Mistake.BAD_AFFINITY_KEY, name, why);
                }
                affinityKey = property;
            }
        }
    }

    /** For a class that lacks the format. */
    static void unused(RecordModel model, Report report) {
        Object why = Detail.NEEDS_FORMAT.with(Format.IGNITE);
        if (model.options().hasTypeName()) {
            report.error(model.site(), Mistake.NO_EFFECT, "@OTypeName", why);
        }
        for (PropertyModel property : model.properties()) {
            FieldOptions options = property.options();
            if ((options.isRaw() || options.isAffinityKey()) && !options.isInherited()) {
                report.error(property.site(), Mistake.NO_EFFECT, options.isRaw() ? "@ORaw" : "@OAffinityKey", why);
            }
        }
    }

    private static void fieldIds(RecordModel model, Report report) {
        Map<Integer, String> names = new HashMap<>();
        Map<Integer, PropertyModel> owners = new HashMap<>();
        for (RetiredModel old : model.retired()) {
            if (!old.name().isEmpty() && model.answeringTo(old.name()).isEmpty()) {
                names.put(IgniteIds.of(old.name()), old.name());
            }
        }
        for (PropertyModel property : model.properties()) {
            for (String name : property.options().isRaw() ? List.<String>of() : property.names()) {
                int id = IgniteIds.of(name);
                String first = names.putIfAbsent(id, name);
                boolean isOwn = property.equals(owners.putIfAbsent(id, property));
                if (id == 0 && !name.isEmpty()) {
                    report.error(property.site(), Mistake.ZERO_IGNITE_ID, name, "@OProperty(name)");
                } else if (first != null && !first.equals(name) && !isOwn) {
                    report.error(property.site(), Mistake.IGNITE_ID_COLLISION, name, first);
                }
            }
        }
    }
}
