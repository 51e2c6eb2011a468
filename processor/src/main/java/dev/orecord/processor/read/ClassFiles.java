package dev.orecord.processor.read;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Reads from a class file what a compiler does not show. */
final class ClassFiles {
    private static final int UTF8 = 1;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;

    /** The size of a constant, by its tag (JVMS 4.4). */
    private static final int[] CONSTANT_SIZES = {0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

    private ClassFiles() {}

    /** The names of a class's fields in declaration order, or empty if its file cannot be had. */
    static Optional<List<String>> fieldNames(Filer filer, String binaryName) {
        String path = binaryName.replace('.', '/') + ".class";
        return Stream.<Callable<@Nullable InputStream>>of(
                        () -> filer.getResource(StandardLocation.CLASS_PATH, "", path)
                                .openInputStream(),
                        () -> filer.getResource(StandardLocation.CLASS_OUTPUT, "", path)
                                .openInputStream(),
                        () -> ClassLoader.getPlatformClassLoader().getResourceAsStream(path))
                .flatMap(source -> read(source).stream())
                .findFirst();
    }

    private static Optional<List<String>> read(Callable<@Nullable InputStream> source) {
        try (InputStream in = source.call()) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(fieldNames(new DataInputStream(new ByteArrayInputStream(in.readAllBytes()))));
        } catch (Exception notThere) {
            // Each compiler has its own exception for a file or a location that it lacks.
            return Optional.empty();
        }
    }

    private static List<String> fieldNames(DataInputStream in) throws IOException {
        in.skipNBytes(8);
        String[] texts = new String[in.readUnsignedShort()];
        for (int i = 1; i < texts.length; i++) {
            int tag = in.readUnsignedByte();
            texts[i] = tag == UTF8 ? in.readUTF() : "";
            in.skipNBytes(CONSTANT_SIZES[tag]);
            i += tag == LONG || tag == DOUBLE ? 1 : 0;
        }
        // The flags, the class, its superclass and its interfaces.
        in.skipNBytes(6);
        in.skipNBytes(2L * in.readUnsignedShort());
        List<String> names = new ArrayList<>();
        for (int fields = in.readUnsignedShort(); fields > 0; fields--) {
            in.skipNBytes(2);
            names.add(texts[in.readUnsignedShort()]);
            in.skipNBytes(2);
            for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
                in.skipNBytes(2);
                in.skipNBytes(in.readInt());
            }
        }
        return names;
    }
}
