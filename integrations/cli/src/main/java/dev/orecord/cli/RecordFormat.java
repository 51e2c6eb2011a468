package dev.orecord.cli;

import java.util.Optional;

/** The formats, as the first byte tells them apart. */
enum RecordFormat {
    ORIENT_V0("OrientDB V0"),
    ORIENT_V1("OrientDB V1"),
    SCHEMA_DRIVEN("Schema-driven"),
    IGNITE("Ignite");

    final String label;

    RecordFormat(String label) {
        this.label = label;
    }

    /** Ignite's codes for a bare byte, float array and class are taken by the other formats. */
    static Optional<RecordFormat> of(byte first) {
        return switch (first) {
            case 0 -> Optional.of(ORIENT_V0);
            case 1 -> Optional.of(ORIENT_V1);
            case SchemaDrivenDissector.PLAIN, SchemaDrivenDissector.WITH_COMPRESSION -> Optional.of(SCHEMA_DRIVEN);
            default -> IgniteDissector.isCode(first) ? Optional.of(IGNITE) : Optional.empty();
        };
    }

    void dissect(Cursor in, Node root, Names names) {
        switch (this) {
            case ORIENT_V0, ORIENT_V1 -> new OrientDissector(in, names, this == ORIENT_V1).topLevel(root);
            case SCHEMA_DRIVEN -> new SchemaDrivenDissector(in, names).record(root);
            case IGNITE -> new IgniteDissector(in, new IgniteNames(names)).value(root);
        }
    }
}
