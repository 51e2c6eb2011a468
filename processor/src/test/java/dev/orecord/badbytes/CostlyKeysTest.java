package dev.orecord.badbytes;

import static com.google.common.truth.Truth.assertThat;
import static dev.orecord.badbytes.HostileRecordsTest.assertRefused;
import static java.util.stream.Collectors.toCollection;

import dev.orecord.annotations.Format;
import dev.orecord.annotations.ORecord;
import dev.orecord.runtime.Codec;
import dev.orecord.runtime.Limits;
import dev.orecord.runtime.ignite.IgniteCodec;
import dev.orecord.testing.Codecs;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keys that would take too long to hash are refused, and sound ones that only look so are read. */
final class CostlyKeysTest {
    @ORecord(formats = Format.IGNITE)
    record Pair(Pair left, Pair right) {}

    @ORecord(formats = Format.IGNITE)
    record Pairs(Collection<Pair> pairs) {}

    @ORecord(
            formats = {Format.ORIENT_V0, Format.ORIENT_V1, Format.SCHEMA_DRIVEN, Format.IGNITE},
            classId = 30)
    record Colliding(int number) implements Comparable<Colliding> {
        @Override
        public boolean equals(Object other) {
            return other instanceof Colliding that && number == that.number;
        }

        @Override
        public int hashCode() {
            return 1;
        }

        @Override
        public int compareTo(Colliding other) {
            return Integer.compare(number, other.number);
        }
    }

    @ORecord(
            formats = {Format.ORIENT_V0, Format.ORIENT_V1, Format.SCHEMA_DRIVEN, Format.IGNITE},
            classId = 31)
    record Keys(TreeSet<Colliding> sorted, HashSet<Colliding> hashed) {}

    @ParameterizedTest
    @EnumSource
    void soundKeysThatCollideAreReadIntoATreeOrWithAHigherLimit(Format format) {
        Codec<Keys> codec = Codecs.forClass(Keys.class, format);
        TreeSet<Colliding> sorted =
                IntStream.range(0, 12_000).mapToObj(Colliding::new).collect(toCollection(TreeSet::new));
        byte[] bytes = codec.write(new Keys(null, new HashSet<>(sorted)));

        assertThat(codec.read(codec.write(new Keys(sorted, null))).sorted().size())
                .isEqualTo(12_000);
        assertRefused("Limits.withMaxComparisons", () -> codec.read(bytes));
        assertThat(codec.withLimits(Limits.DEFAULT.withMaxComparisons(Long.MAX_VALUE))
                        .read(bytes)
                        .hashed()
                        .size())
                .isEqualTo(12_000);
    }

    /** Hashes all that it holds, but for the set. */
    @ORecord(formats = Format.IGNITE)
    static final class Ring {
        Set<Ring> members = new HashSet<>();
        Ring owner;
        Object load;

        @Override
        public boolean equals(Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            return Objects.hash(owner, load);
        }
    }

    @Test
    void aKeyThatExplodesOnlyOnceItsCycleIsClosed() {
        Ring root = new Ring();
        Ring member = new Ring();
        root.members.add(member);
        member.owner = root;
        root.load = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            root.load = new ArrayList<>(List.of(root.load, root.load));
        }
        byte[] bytes = CostlyKeysTest_RingSerializer.write(root);

        assertRefused("too long to hash", () -> CostlyKeysTest_RingSerializer.read(bytes));
    }

    @Test
    void handleGraphsThatExplodeWhenHashed() {
        Object list = new ArrayList<>();
        Pair pair = null;
        for (int i = 0; i < 60; i++) {
            list = new ArrayList<>(List.of(list, list));
            pair = new Pair(pair, pair);
        }
        byte[] lists = IgniteCodec.forValues().write(new ArrayList<>(List.of(list)));
        byte[] pairs = CostlyKeysTest_PairsSerializer.write(new Pairs(new ArrayList<>(List.of(pair))));
        assertThat((List<?>) IgniteCodec.forValues().read(lists)).hasSize(1);
        assertThat(CostlyKeysTest_PairsSerializer.read(pairs).pairs().size()).isEqualTo(1);

        // The hint of the outermost collection becomes that of a HashSet.
        lists[5] = 3;
        pairs[24 + 5] = 3;

        assertRefused("too long to hash", () -> IgniteCodec.forValues().read(lists));
        assertRefused("too long to hash", () -> CostlyKeysTest_PairsSerializer.read(pairs));
    }

    /** As Lombok would generate them: each hashes the other. */
    @ORecord(formats = Format.IGNITE)
    static final class Parent {
        Set<Child> children = new HashSet<>();

        @Override
        public boolean equals(Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            return Objects.hashCode(children);
        }
    }

    @ORecord(formats = Format.IGNITE)
    static final class Child {
        int number;
        Parent parent;

        @Override
        public boolean equals(Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            return Objects.hash(number, parent);
        }
    }

    @Test
    void keysThatCannotBeHashedOnceTheirCycleIsClosedAreLeftAsTheyAre() {
        Parent parent = new Parent();
        for (int i = 0; i < 10_000; i++) {
            Child child = new Child();
            child.number = i;
            parent.children.add(child);
            child.parent = parent;
        }

        Parent read = CostlyKeysTest_ParentSerializer.read(CostlyKeysTest_ParentSerializer.write(parent));

        assertThat(read.children.stream()
                        .filter(child -> read.equals(child.parent))
                        .count())
                .isEqualTo(10_000);
    }
}
