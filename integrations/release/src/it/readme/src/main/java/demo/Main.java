package demo;

import dev.orecord.runtime.Codec;
import java.util.HexFormat;

/** The README's example. Its argument says whether the runtime should be a "named" module or an "unnamed" one. */
public final class Main {
    public static void main(String[] args) {
        byte[] bytes = PersonSerializer.write(new Person("Han", "Solo"));
        Person back = PersonSerializer.read(bytes);
        String surname = PersonSerializer.get(bytes, PersonSerializer.Fields.surname);
        byte[] renamed = PersonSerializer.set(bytes, PersonSerializer.Fields.name, "Ben");

        expect("000c506572736f6e01000000132900000017000648616e08536f6c6f", HexFormat.of().formatHex(bytes));
        expect(new Person("Han", "Solo"), back);
        expect("Solo", surname);
        expect(new Person("Ben", "Solo"), PersonSerializer.read(renamed));
        expect(args[0], Codec.class.getModule().isNamed() ? "named" : "unnamed");
    }

    private static void expect(Object expected, Object actual) {
        if (!expected.equals(actual)) {
            throw new AssertionError("Expected " + expected + ", found " + actual);
        }
    }
}
