package dev.orecord.benchmarks.peers;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.ignite.IgniteCheckedException;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.internal.MarshallerContextImpl;
import org.apache.ignite.internal.binary.BinaryMarshaller;
import org.apache.ignite.internal.util.IgniteUtils;

/** Ignite's marshaller with a node's defaults, and no node. */
record IgnitePeer(BinaryMarshaller marshaller) implements Contender {
    static Function<Class<?>, Contender> create() {
        Map<Integer, String> names = new ConcurrentHashMap<>();
        BinaryMarshaller marshaller = new BinaryMarshaller();
        marshaller.setContext(new MarshallerContextImpl(null, null) {
            @Override
            public boolean registerClassName(byte platform, int typeId, String name, boolean failIfUnregistered) {
                names.put(typeId, name);
                return true;
            }

            @Override
            public Class<?> getClass(int typeId, ClassLoader loader) throws ClassNotFoundException {
                return IgniteUtils.forName(names.get(typeId), loader);
            }
        });
        marshaller.setBinaryContext(IgniteUtils.binaryContext(marshaller, new IgniteConfiguration()));
        return type -> new IgnitePeer(marshaller);
    }

    @Override
    public byte[] write(Object value) throws IgniteCheckedException {
        return marshaller.marshal(value);
    }

    @Override
    public Object read(byte[] bytes) throws IgniteCheckedException {
        return marshaller.unmarshal(bytes, null);
    }
}
