package dev.orecord.ignite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.orecord.ignite.Everything.Color;
import dev.orecord.ignite.Everything.Part;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.MonthDay;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Random values, with shared references and cycles among them. */
@SuppressWarnings({"JavaUtilDate", "JdkObsolete"})
final class Samples {
    private final Random random;
    private final List<Part> parts = new ArrayList<>();
    private final List<List<Part>> lists = new ArrayList<>();

    Samples(Random random) {
        this.random = random;
    }

    Everything everything() {
        Everything e = new Everything();
        scalars(e);
        arrays(e);
        times(e);
        e.part = orNull(() -> part(2));
        e.list = orNull(() -> parts(1));
        e.collection = orNull(() -> random.nextBoolean() ? list(this::text) : set(this::text));
        e.set = orNull(() -> set(() -> orNull(random::nextInt)));
        e.linked = orNull(() -> new LinkedList<>(list(this::text)));
        e.map = orNull(() -> map(() -> orNull(this::text), () -> orNull(() -> parts(1))));
        e.byColor = orNull(() -> new LinkedHashMap<>(map(this::color, () -> any(1))));
        e.treeSet = orNull(() -> new TreeSet<>(list(this::text)));
        e.treeMap = orNull(() -> new TreeMap<>(map(random::nextInt, () -> part(0))));
        e.maybe = orNull(() -> Optional.ofNullable(orNull(() -> part(0))));
        e.any = any(2);
        return e;
    }

    private void scalars(Everything e) {
        e.inherited = number();
        e.alsoInherited = orNull(this::text);
        e.tiny = (byte) number();
        e.small = (short) number();
        e.number = (int) number();
        e.big = number();
        e.ratio = Float.intBitsToFloat(random.nextInt());
        e.measure = Double.longBitsToDouble(random.nextLong());
        e.letter = (char) number();
        e.flag = random.nextBoolean();
        e.boxed = orNull(random::nextInt);
        e.boxedLetter = orNull(() -> (char) number());
        e.text = orNull(this::text);
        e.uuid = orNull(this::uuid);
        e.date = orNull(() -> new Date(number()));
        e.time = orNull(() -> new Time(number()));
        e.timestamp = orNull(this::timestamp);
        e.price = orNull(this::decimal);
        e.color = orNull(this::color);
        e.huge = orNull(() -> decimal().unscaledValue());
    }

    private void arrays(Everything e) {
        // The large one takes the offsets to four bytes.
        e.bytes =
                orNull(() -> text().repeat(random.nextInt(20) == 0 ? 20_000 : 1).getBytes(UTF_8));
        e.shorts = orNull(() -> new short[] {(short) number(), 0});
        e.ints = orNull(this::ints);
        e.longs = orNull(() -> random.longs(random.nextInt(4)).toArray());
        e.floats = orNull(() -> new float[] {random.nextFloat(), Float.intBitsToFloat(0x7fc00001)});
        e.doubles = orNull(() -> random.doubles(random.nextInt(4)).toArray());
        e.chars = orNull(() -> text().toCharArray());
        e.flags = orNull(() -> new boolean[] {random.nextBoolean(), true});
        e.texts = array(this::text, String[]::new);
        e.uuids = array(this::uuid, UUID[]::new);
        e.dates = array(() -> new Date(number()), Date[]::new);
        e.times = array(() -> new Time(number()), Time[]::new);
        e.timestamps = array(this::timestamp, Timestamp[]::new);
        e.prices = array(this::decimal, BigDecimal[]::new);
        e.colors = array(this::color, Color[]::new);
        e.boxes = array(random::nextInt, Integer[]::new);
        e.grid = array(this::ints, int[][]::new);
        e.table = array(() -> array(this::text, String[]::new), String[][]::new);
        e.objects = array(() -> any(1), Object[]::new);
        e.partArray = array(() -> part(1), Part[]::new);
        e.partGrid = array(() -> array(() -> part(0), Part[]::new), Part[][]::new);
        e.instants = array(() -> zoned().toInstant(), Instant[]::new);
    }

    private void times(Everything e) {
        e.sqlDate = orNull(() -> new java.sql.Date(number()));
        e.instant = orNull(() -> zoned().toInstant());
        e.day = orNull(() -> zoned().toLocalDate());
        e.clock = orNull(() -> zoned().toLocalTime());
        e.local = orNull(() -> zoned().toLocalDateTime());
        e.offset = orNull(() -> zoned().toOffsetDateTime());
        e.offsetClock = orNull(() -> zoned().toOffsetDateTime().toOffsetTime());
        e.zoned = orNull(this::zoned);
        e.duration = orNull(() -> Duration.ofNanos(number()));
        e.period = orNull(() -> Period.of((int) number(), (int) number(), (int) number()));
        e.year = orNull(() -> Year.from(zoned()));
        e.month = orNull(() -> YearMonth.from(zoned()));
        e.monthDay = orNull(() -> MonthDay.from(zoned()));
        e.zone = orNull(() -> zoned().getZone());
    }

    private ZonedDateTime zoned() {
        return Instant.ofEpochSecond(random.nextLong() >> 29, random.nextInt(1_000_000_000))
                .atZone(pick(ZoneOffset.UTC, ZoneId.of("Asia/Kolkata"), ZoneOffset.ofTotalSeconds(-3601)))
                .truncatedTo(pick(ChronoUnit.NANOS, ChronoUnit.SECONDS, ChronoUnit.MINUTES, ChronoUnit.HOURS));
    }

    private Part part(int depth) {
        if (!parts.isEmpty() && random.nextInt(12) == 0) {
            return parts.get(random.nextInt(parts.size()));
        }
        Part part = random.nextBoolean() ? new Part() : new Everything.Gear();
        parts.add(part);
        part.label = orNull(this::text);
        if (depth > 0) {
            part.next = orNull(() -> part(depth - 1));
            part.parts = orNull(() -> parts(depth - 1));
        }
        return part;
    }

    private List<Part> parts(int depth) {
        if (!lists.isEmpty() && random.nextInt(12) == 0) {
            return lists.get(random.nextInt(lists.size()));
        }
        List<Part> list = random.nextBoolean() ? new ArrayList<>() : new LinkedList<>();
        lists.add(list);
        list.addAll(list(() -> orNull(() -> part(depth))));
        return list;
    }

    private Object any(int depth) {
        return switch (random.nextInt(depth == 0 ? 8 : 14)) {
            case 0 -> null;
            case 1 -> number();
            case 2 -> text();
            case 3 -> decimal();
            case 4 -> timestamp();
            case 5 -> zoned().toInstant();
            case 6 -> ints();
            case 7 -> array(this::text, String[]::new);
            case 8 -> list(() -> any(depth - 1));
            case 9 -> set(this::text);
            case 10 -> map(this::uuid, () -> any(depth - 1));
            case 11 -> new TreeMap<>(map(this::text, () -> any(depth - 1)));
            case 12 -> Optional.ofNullable(any(0));
            default -> array(() -> any(depth - 1), Object[]::new);
        };
    }

    private Timestamp timestamp() {
        return Timestamp.from(zoned().toInstant());
    }

    private BigDecimal decimal() {
        return new BigDecimal(BigInteger.valueOf(number()).shiftLeft(random.nextInt(3) * 7), random.nextInt(20) - 8);
    }

    private UUID uuid() {
        return new UUID(number(), number());
    }

    private Color color() {
        return pick(Color.values());
    }

    private int[] ints() {
        return random.ints(random.nextInt(4)).toArray();
    }

    private long number() {
        return random.nextLong() >> random.nextInt(64);
    }

    private String text() {
        return random.ints(random.nextInt(12), 0, pick(0x80, 0x800, 0xd800, 0x20000))
                .filter(point -> point < 0xd800 || point > 0xdfff)
                .mapToObj(Character::toString)
                .collect(joining());
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private <T> T orNull(Supplier<T> value) {
        return random.nextInt(5) == 0 ? null : value.get();
    }

    private <T> List<T> list(Supplier<T> item) {
        return Stream.generate(item).limit(random.nextInt(4)).collect(Collectors.toCollection(ArrayList::new));
    }

    private <T> Set<T> set(Supplier<T> item) {
        return random.nextBoolean() ? new HashSet<>(list(item)) : new LinkedHashSet<>(list(item));
    }

    private <T> T[] array(Supplier<T> item, IntFunction<T[]> array) {
        return orNull(() -> list(() -> orNull(item)).toArray(array));
    }

    private <K, V> Map<K, V> map(Supplier<K> key, Supplier<V> value) {
        Map<K, V> map = random.nextBoolean() ? new HashMap<>() : new LinkedHashMap<>();
        list(key).forEach(each -> map.put(each, value.get()));
        return map;
    }
}
