package dev.orecord.processor.emit;

import dev.orecord.annotations.Format;

/** OrientDB's V0 and V1, which share a mapper: only the runtime's writer and reader tell them apart. */
final class OrientEmitter implements FormatEmitter {
    @Override
    public String prefix() {
        return "Orient";
    }

    @Override
    public String factory(Format format) {
        return format == Format.ORIENT_V0 ? "v0" : "v1";
    }
}
