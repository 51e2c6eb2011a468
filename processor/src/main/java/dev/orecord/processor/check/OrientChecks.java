package dev.orecord.processor.check;

import dev.orecord.processor.model.PropertyModel;
import dev.orecord.processor.model.RecordModel;
import dev.orecord.processor.model.ValueType;
import dev.orecord.processor.report.Detail;
import dev.orecord.processor.report.Mistake;
import dev.orecord.processor.report.Report;
import java.util.Optional;

/** What OrientDB's records cannot hold. */
final class OrientChecks {
    private static final String FORBIDDEN = ":,; =";

    private OrientChecks() {}

    static void run(RecordModel model, Report report) {
        for (PropertyModel property : model.properties()) {
            forbidden(property.name())
                    .ifPresent(why -> report.error(
                            property.site(), Mistake.INVALID_NAME, property.name(), why, "@OProperty(name)"));
        }
    }

    private static Optional<Object> forbidden(String name) {
        if (name.startsWith("@")) {
            return Optional.of(Detail.NAME_RESERVED);
        }
        return name.chars()
                .filter(c -> FORBIDDEN.indexOf(c) >= 0 && !name.isBlank())
                .<Object>mapToObj(c -> Detail.NAME_CHARACTER.with(Character.toString(c)))
                .findFirst();
    }

    static void mapKeys(RecordModel model, Report report) {
        for (PropertyModel property : model.properties()) {
            if (property.type().walk().anyMatch(type -> type instanceof ValueType.Entries map && !hasText(map.key()))) {
                report.error(
                        property.site(), Mistake.BAD_MAP_KEY, property.member().name());
            }
        }
    }

    private static boolean hasText(ValueType key) {
        if (key instanceof ValueType.Adapted adapted) {
            return hasText(adapted.stored());
        }
        return key instanceof ValueType.Simple simple
                ? simple.scalar().hasText()
                : key instanceof ValueType.Constants
                        || key instanceof ValueType.Any
                        || key instanceof ValueType.Variable;
    }
}
