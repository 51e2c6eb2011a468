package dev.orecord.ignite;

import dev.orecord.annotations.Format;
import dev.orecord.annotations.ORecord;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.UUID;

/** A field for each of Ignite's type codes, and for each JDK class that is written with Ignite's bytes. */
@ORecord(formats = Format.IGNITE)
final class Everything extends Base {
    enum Color {
        RED,
        GREEN {
            @Override
            public String toString() {
                return "green";
            }
        },
        BLUE
    }

    @ORecord(formats = Format.IGNITE, subtypes = Gear.class)
    static class Part {
        String label;
        Part next;
        List<Part> parts;
    }

    @ORecord(formats = Format.IGNITE)
    static final class Gear extends Part {
        int teeth;
    }

    byte tiny;
    short small;
    int number;
    long big;
    float ratio;
    double measure;
    char letter;
    boolean flag;
    Integer boxed;
    Character boxedLetter;
    String text;
    UUID uuid;
    Date date;
    Time time;
    Timestamp timestamp;
    BigDecimal price;
    Color color;
    byte[] bytes;
    short[] shorts;
    int[] ints;
    long[] longs;
    float[] floats;
    double[] doubles;
    char[] chars;
    boolean[] flags;
    String[] texts;
    UUID[] uuids;
    Date[] dates;
    Time[] times;
    Timestamp[] timestamps;
    BigDecimal[] prices;
    Color[] colors;
    Integer[] boxes;
    int[][] grid;
    String[][] table;
    Object[] objects;
    Part[] partArray;
    Part[][] partGrid;
    Instant[] instants;
    Part part;
    List<Part> list;
    Collection<String> collection;
    Set<Integer> set;
    LinkedList<String> linked;
    Map<String, List<Part>> map;
    Map<Color, Object> byColor;
    TreeSet<String> treeSet;
    SortedMap<Integer, Part> treeMap;
    Optional<Part> maybe;
    Object any;
    BigInteger huge;
    java.sql.Date sqlDate;
    Instant instant;
    LocalDate day;
    LocalTime clock;
    LocalDateTime local;
    OffsetDateTime offset;
    OffsetTime offsetClock;
    ZonedDateTime zoned;
    Duration duration;
    Period period;
    Year year;
    YearMonth month;
    MonthDay monthDay;
    ZoneId zone;
}
