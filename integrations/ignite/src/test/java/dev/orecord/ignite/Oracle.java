package dev.orecord.ignite;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.ignite.IgniteCheckedException;
import org.apache.ignite.binary.BinaryBasicNameMapper;
import org.apache.ignite.configuration.BinaryConfiguration;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.internal.MarshallerContextImpl;
import org.apache.ignite.internal.binary.BinaryMarshaller;
import org.apache.ignite.internal.util.IgniteUtils;

/** The real marshaller, with no node. */
final class Oracle {
    private final BinaryMarshaller marshaller = new BinaryMarshaller();

    Oracle(boolean compactFooter, boolean simpleNames, boolean registers) {
        Map<Integer, String> names = new ConcurrentHashMap<>();
        marshaller.setContext(new MarshallerContextImpl(null, null) {
            @Override
            public boolean registerClassName(byte platform, int typeId, String name, boolean failIfUnregistered) {
                names.put(typeId, name);
                return registers || isSystemType(name);
            }

            @Override
            public Class<?> getClass(int typeId, ClassLoader loader) throws ClassNotFoundException {
                return IgniteUtils.forName(names.get(typeId), loader);
            }
        });
        BinaryConfiguration binary = new BinaryConfiguration()
                .setCompactFooter(compactFooter)
                .setNameMapper(new BinaryBasicNameMapper(simpleNames));
        marshaller.setBinaryContext(
                IgniteUtils.binaryContext(marshaller, new IgniteConfiguration().setBinaryConfiguration(binary)));
    }

    byte[] write(Object value) throws IgniteCheckedException {
        return marshaller.marshal(value);
    }

    Object read(byte[] bytes) throws IgniteCheckedException {
        return marshaller.unmarshal(bytes, null);
    }
}
