package dev.orecord.formats;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * A second reader of the schema-driven format, which shares no code with the runtime. It is stricter than a reader
 * must be, so that it also judges the writer: free bytes are zero, and nothing is compressed in vain.
 */
record NaiveDecoder(Map<Integer, NaiveDecoder.Schema> classes) {
    /** OrientDB's types in the order of their ids, each with its length where that is fixed. */
    enum Type {
        BOOLEAN(1),
        INTEGER(4),
        SHORT(2),
        LONG(8),
        FLOAT(4),
        DOUBLE(8),
        DATETIME(8),
        STRING(0),
        BINARY(0),
        EMBEDDED(0),
        LIST(0),
        SET(0),
        MAP(0),
        LINK(10),
        LINKLIST(0),
        LINKSET(0),
        LINKMAP(0),
        BYTE(1),
        TRANSIENT(0),
        DATE(8),
        CUSTOM(0),
        DECIMAL(0),
        LINKBAG(0),
        ANY(0);

        final int width;

        Type(int width) {
            this.width = width;
        }
    }

    record Column(String name, Type type) {}

    /** The declared fields in ascending id, and the name table. */
    record Schema(List<Column> declared, List<String> names) {
        /** Takes the declared fields as {@code "age:INTEGER name:STRING"}. */
        static Schema of(String declared, String... names) {
            return new Schema(
                    Stream.of(declared.split(" "))
                            .filter(column -> !column.isEmpty())
                            .map(column -> column.split(":", 2))
                            .map(parts -> new Column(parts[0], Type.valueOf(parts[1])))
                            .toList(),
                    List.of(names));
        }
    }

    record Decoded(int classId, int version, Map<String, Object> fields) {}

    private record Place(Column column, int offset, int length, boolean isCompressed) {}

    Decoded decode(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        Decoded decoded = record(in);
        assertWithMessage("bytes after the record").that(in.remaining()).isEqualTo(0);
        return decoded;
    }

    private Decoded record(ByteBuffer in) {
        int start = in.position();
        int format = in.get();
        int classId = (int) uvar(in);
        int version = (int) uvar(in);
        int headerLength = (int) uvar(in);
        while (in.position() < start + 6) {
            assertWithMessage("padding").that(in.get()).isEqualTo(0);
        }
        Schema schema = classId == 0 ? Schema.of("") : classes.get(classId);
        List<Column> declared = schema.declared().stream()
                .sorted(Comparator.comparing(column -> column.type().width == 0))
                .toList();
        long count = declared.stream().filter(column -> column.type().width > 0).count() + uvar(in);
        int bitsLength = (int) uvar(in);
        assertWithMessage("nullbitsLength").that(bitsLength).isEqualTo((count + 7) / 8);
        BitSet nulls = BitSet.valueOf(take(in, bitsLength));
        BitSet compressed = BitSet.valueOf(take(in, format == 0x20 ? bitsLength : 0));
        assertWithMessage("format").that(format).isEqualTo(compressed.isEmpty() ? 0x10 : 0x20);

        Map<String, Object> fields = new TreeMap<>();
        List<Place> places = new ArrayList<>();
        int fixedEnd = 0;
        for (int bit = 0; bit < count; bit++) {
            Column column = bit < declared.size() ? declared.get(bit) : schemaless(in, schema);
            assertThat(fields).doesNotContainKey(column.name());
            fields.put(column.name(), null);
            int width = bit < declared.size() ? column.type().width : 0;
            if (!nulls.get(bit)) {
                places.add(
                        width > 0
                                ? new Place(column, fixedEnd, width, false)
                                : new Place(column, (int) uvar(in), (int) uvar(in), compressed.get(bit)));
            }
            fixedEnd += width;
        }
        assertWithMessage("headerLength").that(headerLength).isEqualTo(in.position() - start);

        byte[] data = take(in, in.getInt());
        byte[] free = data.clone();
        for (Place place : places) {
            ByteBuffer stored = ByteBuffer.wrap(data, place.offset(), place.length());
            ByteBuffer plain = place.isCompressed() ? inflate(stored) : stored;
            fields.put(place.column().name(), field(plain, place.column().type()));
            assertWithMessage("bytes after %s", place).that(plain.remaining()).isEqualTo(0);
            Arrays.fill(free, place.offset(), place.offset() + place.length(), (byte) 0);
        }
        assertWithMessage("free bytes").that(free).isEqualTo(new byte[free.length]);
        return new Decoded(classId, version, fields);
    }

    private static Column schemaless(ByteBuffer in, Schema schema) {
        int nameId = (int) uvar(in);
        String name = nameId == 0 ? text(in, uvar(in)) : schema.names().get(nameId - 1);
        assertWithMessage("%s is in the table", name)
                .that(nameId > 0)
                .isEqualTo(schema.names().contains(name));
        return new Column(name, type(in));
    }

    /** A field's value fills its place: numbers have their full width, and nothing repeats its length. */
    private Object field(ByteBuffer in, Type type) {
        return switch (type) {
            case SHORT -> in.getShort();
            case INTEGER -> in.getInt();
            case LONG -> in.getLong();
            case DATETIME -> Instant.ofEpochMilli(in.getLong());
            case DATE -> LocalDate.ofEpochDay(in.getLong());
            case LINK -> "#" + in.getShort() + ":" + in.getLong();
            case STRING -> text(in, in.remaining());
            case BINARY -> take(in, in.remaining());
            case DECIMAL -> decimal(in.getInt(), take(in, in.remaining()));
            case ANY -> field(in, type(in));
            default -> item(in, type);
        };
    }

    /** An item is as in OrientDB's V1, unless it is a record. */
    private Object item(ByteBuffer in, Type type) {
        return switch (type) {
            case BOOLEAN -> in.get() == 1;
            case BYTE -> in.get();
            case SHORT -> (short) zigzag(in);
            case INTEGER -> (int) zigzag(in);
            case LONG -> zigzag(in);
            case FLOAT -> in.getFloat();
            case DOUBLE -> in.getDouble();
            case STRING -> text(in, zigzag(in));
            case DECIMAL -> decimal(in.getInt(), take(in, in.getInt()));
            case EMBEDDED -> record(in);
            case LIST -> items(in);
            case SET -> new LinkedHashSet<>(items(in));
            case MAP -> map(in);
            case ANY -> null;
            default -> throw new AssertionError("No test needs an item of type " + type);
        };
    }

    private List<Object> items(ByteBuffer in) {
        long count = zigzag(in);
        assertThat(type(in)).isEqualTo(Type.ANY);
        return Stream.generate(() -> item(in, type(in))).limit(count).toList();
    }

    private Map<String, Object> map(ByteBuffer in) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (long left = zigzag(in); left > 0; left--) {
            assertThat(type(in)).isEqualTo(Type.STRING);
            String key = text(in, zigzag(in));
            byte type = in.get();
            map.put(key, type == -1 ? null : item(in, Type.values()[type]));
        }
        return map;
    }

    private static ByteBuffer inflate(ByteBuffer in) {
        int storedLength = in.remaining();
        byte[] plain = new byte[(int) uvar(in)];
        assertWithMessage("compressed length").that(storedLength).isLessThan(plain.length);
        Inflater inflater = new Inflater(true);
        try {
            inflater.setInput(in);
            assertThat(inflater.inflate(plain)).isEqualTo(plain.length);
            return ByteBuffer.wrap(plain);
        } catch (DataFormatException e) {
            throw new AssertionError(e);
        } finally {
            inflater.end();
        }
    }

    private static BigDecimal decimal(int scale, byte[] digits) {
        return new BigDecimal(new BigInteger(digits), scale);
    }

    private static Type type(ByteBuffer in) {
        return Type.values()[in.get()];
    }

    private static String text(ByteBuffer in, long length) {
        return new String(take(in, (int) length), UTF_8);
    }

    private static byte[] take(ByteBuffer in, int length) {
        byte[] bytes = new byte[length];
        in.get(bytes);
        return bytes;
    }

    private static long uvar(ByteBuffer in) {
        byte group = in.get();
        return group >= 0 ? group : (group & 0x7f) | (uvar(in) << 7);
    }

    private static long zigzag(ByteBuffer in) {
        long value = uvar(in);
        return (value >>> 1) ^ -(value & 1);
    }
}
