package dev.orecord.benchmarks.peers;

import dev.orecord.annotations.Format;
import java.util.List;
import java.util.function.Function;

/** A serializer, bound to one class. */
public interface Contender {
    /** Ours first. The names are those in the tables. */
    List<String> NAMES = List.of(
            "V0",
            "V1",
            "schema-driven",
            "Ignite format",
            "Fory",
            "Fory compatible",
            "Kryo",
            "protobuf",
            "OrientDB",
            "Ignite");

    byte[] write(Object value) throws Exception;

    Object read(byte[] bytes) throws Exception;

    /** Sets a serializer up once, and gives it for each class. */
    static Function<Class<?>, Contender> named(String name) {
        return switch (name) {
            case "V0" -> type -> new Ours(type, Format.ORIENT_V0);
            case "V1" -> type -> new Ours(type, Format.ORIENT_V1);
            case "schema-driven" -> type -> new Ours(type, Format.SCHEMA_DRIVEN);
            case "Ignite format" -> type -> new Ours(type, Format.IGNITE);
            case "Fory" -> ForyPeer.create(false);
            case "Fory compatible" -> ForyPeer.create(true);
            case "Kryo" -> KryoPeer.create();
            case "protobuf" -> ProtobufPeer::of;
            case "OrientDB" -> OrientPeer.create();
            case "bare" -> type -> new BareV0();
            case "Ignite" -> IgnitePeer.create();
            default -> throw new IllegalArgumentException("Expected one of " + NAMES + ", found " + name);
        };
    }
}
