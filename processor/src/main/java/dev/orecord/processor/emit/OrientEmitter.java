package dev.orecord.processor.emit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orecord.annotations.Format;
import dev.orecord.processor.model.PropertyModel;
import dev.orecord.processor.model.RecordModel;
import java.util.ArrayList;
import java.util.List;

/** OrientDB's V0 and V1, which share a mapper: only the runtime's writer and reader tell them apart. */
final class OrientEmitter implements FormatEmitter {
    /** Of a length or an id, as a varint. */
    private static final int LARGEST_IN_ONE_BYTE = 63;

    private static final int LARGEST_IN_TWO_BYTES = 8191;

    @Override
    public String prefix() {
        return "Orient";
    }

    @Override
    public String factory(Format format) {
        return format == Format.ORIENT_V0 ? "v0" : "v1";
    }

    /** The offset of each field's V0 pointer, and for the reader its id too. */
    @Override
    public List<FlatEmitter.Key> flatKeys(RecordModel model) {
        int nameSize = model.self().name().getBytes(UTF_8).length;
        if (nameSize > LARGEST_IN_ONE_BYTE) {
            return List.of();
        }
        List<FlatEmitter.Key> keys = new ArrayList<>();
        // The version, and the class name with its length.
        int offset = 2 + nameSize;
        for (PropertyModel property : model.properties()) {
            int id = property.id().orElse(-1);
            if (id < 0 || id > LARGEST_IN_TWO_BYTES) {
                return List.of();
            }
            offset += id > LARGEST_IN_ONE_BYTE ? 2 : 1;
            keys.add(new FlatEmitter.Key(Integer.toString(offset), offset + ", " + id));
            offset += Integer.BYTES;
        }
        return keys;
    }
}
