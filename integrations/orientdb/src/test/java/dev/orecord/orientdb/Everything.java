package dev.orecord.orientdb;

import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import dev.orecord.runtime.CustomValue;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.Rid;
import dev.orecord.runtime.RidBag;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** A field for each of OrientDB's types, and for each way that a Java type maps to one. */
@ORecord
final class Everything {
    enum Color {
        RED,
        GREEN,
        BLUE
    }

    @ORecord
    record Part(
            @OProperty(id = 8200) String label,
            int count,
            @OProperty(id = 8201) List<Part> parts) {}

    @OProperty(id = 50)
    boolean flag;

    @OProperty(id = 51)
    byte tiny;

    @OProperty(id = 52)
    short small;

    @OProperty(id = 53)
    int number;

    @OProperty(id = 54)
    long big;

    @OProperty(id = 55)
    float ratio;

    @OProperty(id = 56)
    double measure;

    @OProperty(id = 57)
    char letter;

    @OProperty(id = 58)
    String text;

    @OProperty(id = 59)
    byte[] blob;

    @OProperty(id = 60)
    BigDecimal price;

    @OProperty(id = 61)
    BigInteger huge;

    @OProperty(id = 62)
    Instant at;

    @OProperty(id = 63)
    LocalDate day;

    @OProperty(id = 64)
    Color color;

    @OProperty(id = 65)
    Part part;

    @OProperty(id = 66)
    List<Part> pieces;

    @OProperty(id = 67)
    Set<String> tags;

    @OProperty(id = 68)
    Map<Integer, List<Map<Color, Part>>> nest;

    @OProperty(id = 69)
    Rid link;

    @OProperty(id = 70)
    List<Rid> linkList;

    @OProperty(id = 71)
    Set<Rid> linkSet;

    @OProperty(id = 72)
    Map<String, Rid> linkMap;

    @OProperty(id = 73)
    RidBag bag;

    @OProperty(id = 74)
    Object any;

    @OProperty(id = 75, type = FieldType.DATE)
    Instant onDay;

    @OProperty(id = 76, type = FieldType.LONG)
    int widened;

    @OProperty(id = 77)
    CustomValue custom;

    Long boxed;
    UUID uuid;
    Duration duration;
    int[] numbers;
    String[] words;
    List<List<Rid>> nestedLinks;
    Optional<String> maybe;
    Document loose;
}
