package dev.orecord.testing;

import static dev.orecord.annotations.Format.IGNITE;
import static dev.orecord.annotations.Format.ORIENT_V0;
import static dev.orecord.annotations.Format.ORIENT_V1;
import static dev.orecord.annotations.Format.SCHEMA_DRIVEN;
import static java.util.stream.Collectors.joining;

import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import dev.orecord.annotations.OTypeName;
import java.util.Random;

/** A class with each kind of field that the flat writers and readers take, and ids of one and of two bytes. */
@ORecord(
        formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
        classId = 20)
public record Flat(
        @OProperty(id = 30) String first,
        @OProperty(id = 31) boolean flag,
        @OProperty(id = 32) byte tiny,
        @OProperty(id = 33) short small,
        @OProperty(id = 63) int number,
        @OProperty(id = 64) long big,
        @OProperty(id = 127) float ratio,
        @OProperty(id = 128) double measure,
        @OProperty(id = 8190) String last,
        @OProperty(id = 8191) long end) {

    /** Stored alike, but kept to the general writers and readers by its last field, which is a box. */
    @ORecord(
            name = "Flat",
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 20)
    @OTypeName("dev.orecord.testing.Flat")
    public record Twin(
            @OProperty(id = 30) String first,
            @OProperty(id = 31) boolean flag,
            @OProperty(id = 32) byte tiny,
            @OProperty(id = 33) short small,
            @OProperty(id = 63) int number,
            @OProperty(id = 64) long big,
            @OProperty(id = 127) float ratio,
            @OProperty(id = 128) double measure,
            @OProperty(id = 8190) String last,
            @OProperty(id = 8191) Long end) {
        public Flat toFlat() {
            return new Flat(first, flag, tiny, small, number, big, ratio, measure, last, end == null ? 0 : end);
        }
    }

    public Twin toTwin() {
        return new Twin(first, flag, tiny, small, number, big, ratio, measure, last, end);
    }

    /** Strings have up to so many letters. */
    public static Flat random(Random random, int longest) {
        return new Flat(
                text(random, longest),
                random.nextBoolean(),
                (byte) number(random),
                (short) number(random),
                (int) number(random),
                number(random),
                Float.intBitsToFloat(random.nextInt()),
                Double.longBitsToDouble(random.nextLong()),
                text(random, longest),
                number(random));
    }

    private static long number(Random random) {
        return random.nextLong() >> (random.nextBoolean() ? random.nextInt(64) : random.nextInt(10));
    }

    private static String text(Random random, int longest) {
        int ceiling = new int[] {0x80, 0x80, 0x100, 0x3000}[random.nextInt(4)];
        return random.nextInt(5) == 0
                ? null
                : random.ints(random.nextInt(longest + 1), 0, ceiling)
                        .mapToObj(Character::toString)
                        .collect(joining());
    }
}
