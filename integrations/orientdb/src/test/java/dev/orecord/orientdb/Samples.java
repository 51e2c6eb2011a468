package dev.orecord.orientdb;

import dev.orecord.runtime.CustomValue;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.Rid;
import dev.orecord.runtime.RidBag;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Random values, with the edges of each type well represented. */
final class Samples {
    private final Random random;

    Samples(Random random) {
        this.random = random;
    }

    /** Dates are at midnight in the given zone, so that they come back the same. */
    Everything everything(ZoneId zone) {
        Everything e = new Everything();
        e.flag = random.nextBoolean();
        e.tiny = (byte) number();
        e.small = (short) number();
        e.number = (int) number();
        e.big = number();
        e.ratio = Float.intBitsToFloat(random.nextInt());
        e.measure = Double.longBitsToDouble(random.nextLong());
        e.letter = (char) random.nextInt(0xd800);
        e.text = orNull(this::text);
        e.blob = orNull(this::bytes);
        e.price = orNull(this::decimal);
        e.huge = orNull(() -> decimal().unscaledValue());
        e.at = orNull(() -> Instant.ofEpochMilli(number()));
        e.day = orNull(this::day);
        e.color = orNull(this::color);
        e.part = orNull(() -> part(2));
        e.pieces = orNull(() -> list(() -> orNull(() -> part(1))));
        e.tags = orNull(() -> new LinkedHashSet<>(list(this::text)));
        e.nest = orNull(() -> map(
                () -> (int) number(), () -> orNull(() -> list(() -> map(this::color, () -> orNull(() -> part(0)))))));
        e.link = orNull(this::link);
        e.linkList = orNull(() -> list(() -> orNull(this::link)));
        e.linkSet = orNull(() -> new LinkedHashSet<>(random.nextBoolean() ? List.of(link()) : List.of()));
        e.linkMap = orNull(() -> map(this::text, this::link));
        e.bag = orNull(() -> RidBag.of(list(this::link)));
        e.any = any(2);
        e.onDay = orNull(() -> LocalDate.ofEpochDay(16_000 + random.nextInt(3000))
                .atStartOfDay(zone)
                .toInstant());
        e.widened = (int) number();
        e.custom = orNull(() -> CustomValue.of(Oracle.Blob.class.getName(), bytes()));
        e.boxed = orNull(this::number);
        e.uuid = orNull(() -> new UUID(random.nextLong(), random.nextLong()));
        e.duration = orNull(() -> Duration.ofNanos(number()));
        e.numbers = orNull(
                () -> list(this::number).stream().mapToInt(Long::intValue).toArray());
        e.words = orNull(() -> list(() -> orNull(this::text)).toArray(new String[0]));
        e.nestedLinks = orNull(() -> list(() -> list(this::link)));
        e.maybe = Optional.ofNullable(orNull(this::text));
        e.loose = orNull(() -> document(2));
        return e;
    }

    private Everything.Part part(int depth) {
        return new Everything.Part(orNull(this::text), (int) number(), depth == 0 ? null : list(() -> part(depth - 1)));
    }

    Document document(int depth) {
        Document document = Document.create();
        for (int i = random.nextInt(5); i > 0; i--) {
            document.set("f" + i + (random.nextBoolean() ? "\u00e9" : ""), any(depth - 1));
        }
        return document;
    }

    private Object any(int depth) {
        return switch (random.nextInt(depth <= 0 ? 12 : 16)) {
            case 0 -> null;
            case 1 -> random.nextBoolean();
            case 2 -> (byte) number();
            case 3 -> (short) number();
            case 4 -> (int) number();
            case 5 -> number();
            case 6 -> random.nextFloat();
            case 7 -> random.nextDouble();
            case 8 -> text();
            case 9 -> decimal();
            case 10 -> Instant.ofEpochMilli(number());
            case 11 -> bytes();
            case 12 -> list(() -> any(depth - 1));
            case 13 -> new LinkedHashSet<>(list(this::text));
            case 14 -> map(this::text, () -> any(depth - 1));
            default -> document(depth);
        };
    }

    private long number() {
        return random.nextLong() >> random.nextInt(64);
    }

    private LocalDate day() {
        return LocalDate.ofEpochDay(random.nextInt(60_000) - 20_000);
    }

    private Everything.Color color() {
        return List.of(Everything.Color.values()).get(random.nextInt(3));
    }

    private Rid link() {
        return Rid.of(100 + random.nextInt(32_000), number() & Long.MAX_VALUE);
    }

    private BigDecimal decimal() {
        BigInteger digits = new BigInteger(random.nextInt(130), random);
        return new BigDecimal(random.nextBoolean() ? digits : digits.negate(), random.nextInt(40) - 20);
    }

    private byte[] bytes() {
        byte[] bytes = new byte[length()];
        random.nextBytes(bytes);
        return bytes;
    }

    /** Lengths gather around 64, where a varint grows. */
    private int length() {
        return random.nextInt(4) == 0 ? 15 + random.nextInt(60) : random.nextInt(8);
    }

    private String text() {
        int[] ceilings = {0x80, 0x80, 0x100, 0xd800, 0x20000};
        return random.ints(length(), 0, ceilings[random.nextInt(ceilings.length)])
                .filter(point -> Character.getType(point) != Character.SURROGATE)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    private <T> T orNull(Supplier<T> value) {
        return random.nextInt(6) == 0 ? null : value.get();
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
