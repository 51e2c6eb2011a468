package dev.orecord.ignite;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.orecord.annotations.Format;
import dev.orecord.annotations.ORaw;
import dev.orecord.annotations.ORecord;
import dev.orecord.annotations.OTypeName;
import dev.orecord.ignite.Everything.Color;
import dev.orecord.ignite.Everything.Part;
import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.EncodeException;
import dev.orecord.runtime.ignite.IgniteCodec;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.ignite.binary.BinaryReader;
import org.apache.ignite.binary.BinaryWriter;
import org.apache.ignite.binary.Binarylizable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What Java programs send beyond Ignite's published codes. */
final class JavaPeersTest {
    private static final Oracle IGNITE = new Oracle(false, false, true);

    @ORecord(formats = Format.IGNITE)
    static final class Holder {
        Collection<Object> items;
        Map<Object, Object> map;
        Set<Color> colors;
        List<Leaf> leaves;
    }

    @ORecord(formats = Format.IGNITE)
    static final class Leaf {
        int weight = 3;
        String name = "leaf";
    }

    private static final IgniteCodec<Holder> HOLDERS = JavaPeersTest_HolderSerializer.IGNITE.withFullFooter();

    static Stream<Collection<Object>> collections() {
        List<Object> mixed = new ArrayList<>(
                List.of(1, "two", 3L, new UUID(4, 5), new BigDecimal("6.0"), LocalDate.EPOCH, List.of(7)));
        return Stream.of(
                List.of(),
                List.of(1),
                List.copyOf(mixed),
                mixed.stream().toList(),
                Arrays.asList(1, null, "a", "a"),
                Set.of(),
                Set.copyOf(mixed),
                Collections.emptyList(),
                Collections.emptySet(),
                Collections.singleton("a"),
                Collections.singletonList(1),
                Collections.unmodifiableList(mixed),
                Collections.unmodifiableCollection(mixed),
                Collections.unmodifiableSet(new LinkedHashSet<>(mixed)),
                Collections.unmodifiableSortedSet(new TreeSet<>(List.of(2, 1))),
                Collections.unmodifiableNavigableSet(new TreeSet<>(List.of(2, 1))),
                new ArrayDeque<>(mixed));
    }

    @ParameterizedTest
    @MethodSource("collections")
    void aCollectionIsReadFromItsFallbackFormAndWrittenAsAnOrdinaryOne(Collection<Object> items) throws Exception {
        Holder holder = new Holder();
        holder.items = items;

        assertThat(HOLDERS.read(IGNITE.write(holder)).items).containsExactlyElementsIn(items);
        assertThat(((Holder) IGNITE.read(HOLDERS.write(holder))).items)
                .containsExactlyElementsIn(items)
                .inOrder();
    }

    static Stream<Map<Object, Object>> maps() {
        Map<Object, Object> two = Map.of("a", 1, "b", List.of(2));
        return Stream.of(
                Map.of(),
                Map.of(1, 2),
                two,
                Collections.emptyMap(),
                Collections.singletonMap("a", null),
                Collections.unmodifiableMap(new HashMap<>(two)),
                Collections.unmodifiableSortedMap(new TreeMap<>(two)));
    }

    @ParameterizedTest
    @MethodSource("maps")
    void soIsAMap(Map<Object, Object> map) throws Exception {
        Holder holder = new Holder();
        holder.map = map;

        assertThat(HOLDERS.read(IGNITE.write(holder)).map).isEqualTo(map);
        assertThat(((Holder) IGNITE.read(HOLDERS.write(holder))).map).isEqualTo(map);
    }

    @Test
    void enumsAndObjectsInsideAFallbackCollection() throws Exception {
        Holder holder = new Holder();
        holder.colors = EnumSet.of(Color.GREEN, Color.BLUE);
        Leaf leaf = new Leaf();
        leaf.weight = 9;
        holder.leaves = List.of(leaf, leaf);

        Holder read = HOLDERS.read(IGNITE.write(holder));

        assertThat(read.colors).isEqualTo(holder.colors);
        assertThat(read.leaves.get(0).weight).isEqualTo(9);
        assertThat(read.leaves.get(1)).isSameInstanceAs(read.leaves.get(0));
    }

    static final class Sender {
        Object link = Locale.FRENCH;
        int count = 2;
    }

    @ORecord(formats = Format.IGNITE)
    @OTypeName("dev.orecord.ignite.JavaPeersTest$Sender")
    record Skips(int count) {}

    @ORecord(formats = Format.IGNITE)
    @OTypeName("dev.orecord.ignite.JavaPeersTest$Sender")
    record Wants(Object link, int count) {}

    @Test
    void anyOtherFallbackValueIsSkippedIfUnknownAndRefusedIfKnown() throws Exception {
        byte[] bytes = IGNITE.write(new Sender());

        assertThat(JavaPeersTest_SkipsSerializer.read(bytes)).isEqualTo(new Skips(2));
        DecodeException refusal = assertThrows(DecodeException.class, () -> JavaPeersTest_WantsSerializer.read(bytes));
        assertThat(refusal.path()).isEqualTo("Wants.link");
        assertThat(refusal).hasMessageThat().contains("a fallback value that can be read without its class");
    }

    @ORecord(formats = Format.IGNITE)
    static final class Mixed implements Binarylizable {
        String named = "n";

        @ORaw
        int bare = 7;

        @ORaw
        String coded = "r";

        @Override
        public void writeBinary(BinaryWriter writer) {
            writer.writeString("named", named);
            writer.rawWriter().writeInt(bare);
            writer.rawWriter().writeString(coded);
        }

        @Override
        public void readBinary(BinaryReader reader) {
            named = reader.readString("named");
            bare = reader.rawReader().readInt();
            coded = reader.rawReader().readString();
        }
    }

    @Test
    void rawFieldsAreThoseOfABinarylizable() throws Exception {
        Mixed value = new Mixed();
        value.bare = -1;

        assertThat(JavaPeersTest_MixedSerializer.IGNITE.withFullFooter().write(value))
                .isEqualTo(IGNITE.write(value));
        assertThat(JavaPeersTest_MixedSerializer.read(IGNITE.write(value)).bare).isEqualTo(-1);
    }

    @Test
    void igniteReadsAPartialWrite() throws Exception {
        Part part = new Part();
        part.label = "kept";
        part.next = new Part();
        IGNITE.write(part);

        Part read = (Part)
                IGNITE.read(Everything_PartSerializer.write(part, List.of(Everything_PartSerializer.Fields.label)));

        assertThat(read.label).isEqualTo("kept");
        assertThat(read.next).isNull();
    }

    @Test
    void setRefusesToStrandAHandle() throws Exception {
        Part part = new Part();
        part.next = new Part();
        part.parts = new ArrayList<>(List.of(part.next));
        byte[] bytes = IGNITE.write(part);

        assertThat(assertThrows(
                        EncodeException.class,
                        () -> Everything_PartSerializer.set(bytes, Everything_PartSerializer.Fields.next, null)))
                .hasMessageThat()
                .contains("another field refers to its old value");
    }
}
