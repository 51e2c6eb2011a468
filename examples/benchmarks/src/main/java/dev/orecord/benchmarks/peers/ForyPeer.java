package dev.orecord.benchmarks.peers;

import dev.orecord.benchmarks.model.Workload;
import java.util.function.Function;
import org.apache.fory.Fory;
import org.apache.fory.logging.LoggerFactory;

/** Fory with generated code, registered classes, no reference tracking and no number compression, for one thread. */
public record ForyPeer(Fory fory, Class<?> type) implements Contender {
    public static Fory newFory(boolean compatible) {
        LoggerFactory.disableLogging();
        return Fory.builder()
                .withXlang(false)
                .withCompatible(compatible)
                .withRefTracking(false)
                .withNumberCompressed(false)
                .withCodegen(true)
                .build();
    }

    static Function<Class<?>, Contender> create(boolean compatible) {
        Fory fory = newFory(compatible);
        Workload.CLASSES.forEach(fory::register);
        return type -> new ForyPeer(fory, type);
    }

    @Override
    public byte[] write(Object value) {
        return fory.serialize(value);
    }

    @Override
    public Object read(byte[] bytes) {
        return fory.deserialize(bytes, type);
    }
}
