package dev.orecord.formats;

import static com.google.common.truth.Truth.assertThat;
import static dev.orecord.annotations.Format.IGNITE;
import static dev.orecord.annotations.Format.ORIENT_V0;
import static dev.orecord.annotations.Format.ORIENT_V1;
import static dev.orecord.annotations.Format.SCHEMA_DRIVEN;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.orecord.annotations.Format;
import dev.orecord.annotations.OFallback;
import dev.orecord.annotations.ORecord;
import dev.orecord.annotations.OTypeName;
import dev.orecord.runtime.Codec;
import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.EncodeException;
import dev.orecord.testing.Codecs;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Values that could shrink on their way in or out. */
final class LossTest {
    enum Wide {
        A,
        B,
        C
    }

    @OTypeName("dev.orecord.formats.LossTest$Wide")
    enum Narrow {
        A,
        @OFallback
        B
    }

    @ORecord(
            name = "Marks",
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 1)
    @OTypeName("Marks")
    record NewMarks(Set<Wide> marks, Set<String> words) {}

    @ORecord(
            name = "Marks",
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 1)
    @OTypeName("Marks")
    static final class OldMarks {
        Set<Narrow> marks;
        final Set<String> words = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    }

    private static OldMarks readOld(Format format, NewMarks value) {
        return Codecs.forClass(OldMarks.class, format)
                .read(Codecs.forClass(NewMarks.class, format).write(value));
    }

    @ParameterizedTest
    @EnumSource
    void aSetHasTheFallbackOnce(Format format) {
        assertThat(readOld(format, new NewMarks(EnumSet.allOf(Wide.class), Set.of())).marks)
                .containsExactly(Narrow.A, Narrow.B);
    }

    @ParameterizedTest
    @EnumSource
    void aFinalCollectionMustTakeEveryItem(Format format) {
        assertThat(assertThrows(DecodeException.class, () -> readOld(format, new NewMarks(Set.of(), Set.of("a", "A")))))
                .hasMessageThat()
                .contains("to take all 2 items");
    }

    @ORecord(
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN},
            classId = 1)
    record Maybe<V>(Optional<V> value) {}

    @ORecord(
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN},
            classId = 2)
    record Alike(Set<List<Instant>> times, Set<Object> any, Maybe<Optional<String>> maybe) {}

    @ParameterizedTest
    @EnumSource(names = {"ORIENT_V0", "ORIENT_V1", "SCHEMA_DRIVEN"})
    void whatWouldBeStoredAlikeIsRefused(Format format) {
        Codec<Alike> codec = Codecs.forClass(Alike.class, format);
        Map<String, Alike> values = Map.of(
                "Alike.times",
                        new Alike(Set.of(List.of(Instant.EPOCH), List.of(Instant.EPOCH.plusNanos(1))), null, null),
                "Alike.any", new Alike(null, Set.of("c", 'c'), null),
                "Alike.maybe.value", new Alike(null, null, new Maybe<>(Optional.of(Optional.empty()))));

        values.forEach((path, value) -> assertThat(assertThrows(EncodeException.class, () -> codec.write(value))
                        .path())
                .isEqualTo(path));
    }

    @ORecord(formats = IGNITE)
    static final class Copying {
        List<Copying> others;
        private String name;

        String name() {
            return name;
        }

        Copying name(String newName) {
            Copying copy = new Copying();
            copy.others = others;
            copy.name = newName;
            return copy;
        }
    }

    @Test
    void aCycleNeverLeadsToAnInstanceThatWasReplaced() {
        Copying self = new Copying().name("n");
        self.others = List.of(self);
        byte[] bytes = LossTest_CopyingSerializer.write(self);

        assertThat(assertThrows(DecodeException.class, () -> LossTest_CopyingSerializer.read(bytes)))
                .hasMessageThat()
                .contains("replaced with a copy");
    }
}
