package dev.orecord.testing;

import static dev.orecord.annotations.Format.IGNITE;
import static dev.orecord.annotations.Format.ORIENT_V0;
import static dev.orecord.annotations.Format.ORIENT_V1;
import static dev.orecord.annotations.Format.SCHEMA_DRIVEN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A class with most kinds of field, in every format. The corpus of stored records depends on it: only add to it. */
@ORecord(
        formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
        classId = 1,
        names = {"words", "maybe"})
public final class Sample {
    public enum Color {
        RED,
        GREEN,
        BLUE
    }

    public sealed interface Figure {}

    @ORecord(
            formats = {ORIENT_V0, SCHEMA_DRIVEN, IGNITE},
            classId = 2)
    public record Circle(@OProperty(id = 40) double radius) implements Figure {}

    @ORecord(
            formats = {ORIENT_V0, SCHEMA_DRIVEN, IGNITE},
            classId = 3)
    public record Group(@OProperty(id = 41) String label, Set<Figure> members) implements Figure {}

    @OProperty(id = 0)
    public boolean flag;

    @OProperty(id = 1)
    public byte tiny;

    @OProperty(id = 2)
    public short small;

    @OProperty(id = 3)
    public int number;

    @OProperty(id = 4)
    public long big;

    @OProperty(id = 5)
    public float ratio;

    @OProperty(id = 6)
    public double measure;

    @OProperty(id = 7)
    public char letter;

    @OProperty(id = 8)
    public String text;

    @OProperty(id = 9, compressed = true)
    public byte[] blob;

    @OProperty(id = 10)
    public BigDecimal price;

    @OProperty(id = 11)
    public Instant at;

    @OProperty(id = 12)
    public LocalDate day;

    @OProperty(id = 13)
    public Color color;

    @OProperty(id = 14)
    public Figure figure;

    @OProperty(id = 15, compressed = true)
    public List<Figure> figures;

    @OProperty(id = 16)
    public Map<Integer, List<String>> nest;

    @OProperty(id = 17)
    public Object any;

    @OProperty(id = 18)
    public Long boxed;

    @OProperty(id = 19)
    public Sample next;

    public int count;
    public BigInteger huge;
    public UUID uuid;
    public ZonedDateTime zoned;
    public long[] numbers;
    public String[] words;
    public Optional<String> maybe = Optional.empty();
    public SortedMap<String, Color> sorted;

    public static Sample random(Random random) {
        return new Generator(random).sample(1);
    }

    private record Generator(Random random) {
        Sample sample(int depth) {
            Sample s = new Sample();
            s.flag = random.nextBoolean();
            s.tiny = (byte) number();
            s.small = (short) number();
            s.number = (int) number();
            s.big = number();
            s.ratio = random.nextFloat();
            s.measure = random.nextDouble();
            s.letter = (char) (' ' + random.nextInt(2000));
            s.text = orNull(this::text);
            s.blob = orNull(() -> text().repeat(random.nextInt(12)).getBytes(UTF_8));
            s.price = orNull(() -> BigDecimal.valueOf(number(), random.nextInt(9) - 3));
            s.at = orNull(() -> Instant.ofEpochMilli(number()));
            s.day = orNull(() -> LocalDate.ofEpochDay((short) number()));
            s.color = orNull(this::color);
            s.figure = orNull(() -> figure(2));
            s.figures = orNull(() -> list(() -> orNull(() -> figure(1))));
            s.nest = orNull(() -> map(() -> (int) number(), () -> orNull(() -> list(this::text))));
            s.any = any(2);
            s.boxed = orNull(this::number);
            s.next = depth > 0 && random.nextInt(4) == 0 ? sample(depth - 1) : null;
            s.count = (int) number();
            s.huge = orNull(() -> BigInteger.valueOf(number()).shiftLeft(random.nextInt(40)));
            s.uuid = orNull(() -> new UUID(number(), number()));
            s.zoned = orNull(() ->
                    Instant.ofEpochSecond(number() >> 32, random.nextInt(1000)).atZone(ZoneId.of("Asia/Kolkata")));
            s.numbers = orNull(
                    () -> list(this::number).stream().mapToLong(Long::longValue).toArray());
            s.words = orNull(() -> list(() -> orNull(this::text)).toArray(new String[0]));
            s.maybe = Optional.ofNullable(orNull(this::text));
            s.sorted = orNull(() -> new TreeMap<>(map(this::text, this::color)));
            return s;
        }

        private Figure figure(int depth) {
            return depth == 0 || random.nextBoolean()
                    ? new Circle(random.nextDouble())
                    : new Group(orNull(this::text), new LinkedHashSet<>(list(() -> figure(depth - 1))));
        }

        private Object any(int depth) {
            return switch (random.nextInt(depth == 0 ? 5 : 8)) {
                case 0 -> null;
                case 1 -> (int) number();
                case 2 -> text();
                case 3 -> random.nextBoolean();
                case 4 -> BigDecimal.valueOf(number(), 2);
                case 5 -> list(() -> any(depth - 1));
                case 6 -> new LinkedHashSet<>(list(this::text));
                default -> map(this::text, () -> any(depth - 1));
            };
        }

        private Color color() {
            return List.of(Color.values()).get(random.nextInt(3));
        }

        private long number() {
            return random.nextLong() >> random.nextInt(64);
        }

        private String text() {
            int ceiling = random.nextInt(3) == 0 ? 0x3000 : 0x7f;
            return random.ints(random.nextInt(10), ' ', ceiling)
                    .mapToObj(Character::toString)
                    .collect(joining());
        }

        private <T> T orNull(Supplier<T> value) {
            return random.nextInt(4) == 0 ? null : value.get();
        }

        private <T> List<T> list(Supplier<T> item) {
            return Stream.generate(item).limit(random.nextInt(4)).collect(Collectors.toCollection(ArrayList::new));
        }

        private <K, V> Map<K, V> map(Supplier<K> key, Supplier<V> value) {
            Map<K, V> map = new LinkedHashMap<>();
            list(key).forEach(each -> map.put(each, value.get()));
            return map;
        }
    }
}
