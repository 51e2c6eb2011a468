package dev.orecord.runtime.ignite.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An {@code Optional}, which Ignite writes as an object with one field. A plain value is read into one too. */
final class OptionalCodec extends ValueCodec {
    static final Schema SCHEMA = Schema.of(List.of("value"));

    private final ValueCodec content;
    private final IgniteBinder binder;
    private final Stamp stamp;
    private final boolean usesHandles;

    OptionalCodec(ValueCodec content, IgniteBinder binder) {
        super(Codes.OBJECT);
        this.content = content;
        this.binder = binder;
        this.stamp = Stamp.of(binder.settings.refTo(JdkObjects.OPTIONAL), SCHEMA, binder.isCompact);
        this.usesHandles = !content.adapts();
    }

    @Override
    void write(IgniteWriter out, Object value) {
        if (usesHandles && out.writeHandle(value)) {
            return;
        }
        int mark = out.begin(stamp);
        out.field();
        out.value(content, ((Optional<?>) value).orElse(null));
        out.end(stamp, mark);
    }

    @Override
    @Nullable
    Object read(IgniteReader in, byte code) {
        int start = in.position() - 1;
        int limit = in.limit();
        Frame frame = code == Codes.OBJECT ? in.frame() : null;
        if (frame == null || !isOptional(frame, binder.settings)) {
            in.window(start, limit);
            return Optional.ofNullable(content.readValue(in));
        }
        int end = frame.end;
        in.descend();
        in.window(frame.dataStart, frame.dataEnd);
        Object value = content.readValue(in);
        in.requireEnd("Optional");
        in.window(end, limit);
        in.ascend();
        return Optional.ofNullable(value);
    }

    static boolean isOptional(Frame frame, Settings settings) {
        return frame.schemaId == SCHEMA.id() && JdkObjects.is(frame, JdkObjects.OPTIONAL, settings);
    }

    @Override
    Object ofAbsent() {
        return Optional.empty();
    }

    @Override
    List<ValueCodec> parts() {
        return List.of(content);
    }

    TypeDescription description() {
        return JdkObjects.describe(JdkObjects.OPTIONAL, Map.of("value", (int) Codes.OBJECT), binder.settings);
    }

    @Override
    void describe(Consumer<TypeDescription> types, Consumer<ValueCodec> codecs) {
        types.accept(description());
        codecs.accept(content);
    }
}
