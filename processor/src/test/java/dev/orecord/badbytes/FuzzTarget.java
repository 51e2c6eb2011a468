package dev.orecord.badbytes;

import dev.orecord.annotations.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** The entry points for Jazzer, and a main method that writes its seeds. */
public final class FuzzTarget {
    private static Readers readers;

    private FuzzTarget() {}

    /** Takes a format and a folder. */
    public static void main(String[] args) throws IOException {
        Readers source = new Readers(Format.valueOf(args[0]));
        Path folder = Files.createDirectories(Path.of(args[1]));
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            Files.write(folder.resolve("seed-" + i), source.seed(random));
        }
    }

    public static void fuzzerInitialize(String[] args) {
        readers = new Readers(Format.valueOf(args[0]));
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        readers.readAll(bytes);
    }
}
