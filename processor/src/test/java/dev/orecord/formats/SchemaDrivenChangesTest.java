package dev.orecord.formats;

import static com.google.common.truth.Truth.assertThat;
import static dev.orecord.annotations.Format.SCHEMA_DRIVEN;
import static dev.orecord.formats.Listing.assertBytes;
import static dev.orecord.formats.Listing.listing;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import dev.orecord.annotations.ORetired;
import dev.orecord.formats.SchemaDrivenChangesTest_RowSerializer.Fields;
import dev.orecord.runtime.Codec;
import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.EncodeException;
import dev.orecord.runtime.Field;
import dev.orecord.runtime.Limits;
import dev.orecord.runtime.schemadriven.SchemaDrivenCodec;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Changing a stored schema-driven record: where the new value goes, and what is left of the old one. */
final class SchemaDrivenChangesTest {
    @ORecord(formats = SCHEMA_DRIVEN, classId = 1)
    record Row(
            @OProperty(id = 0) Short n,
            @OProperty(id = 1) String a,
            @OProperty(id = 2) String b) {}

    private static final SchemaDrivenCodec<Row> ROWS = SchemaDrivenChangesTest_RowSerializer.SCHEMA_DRIVEN;
    private static final Row ROW = new Row((short) 7, "aaaa", "bb");

    private final byte[] bytes = listing("10 01 01 0d 0000  02 01 00  02 04  06 02  00000008  0007 'aaaa' 'bb'");

    @Test
    void aFixedLengthValueIsOverwrittenWhereItIs() {
        assertThat(ROWS.update(bytes, Fields.n, null)).isTrue();
        assertBytes(bytes, "10 01 01 0d 0000  02 01 01  02 04  06 02  00000008  0000 'aaaa' 'bb'");

        assertThat(ROWS.update(bytes, Fields.n, (short) -2)).isTrue();
        assertBytes(bytes, "10 01 01 0d 0000  02 01 00  02 04  06 02  00000008  fffe 'aaaa' 'bb'");
    }

    @Test
    void aShorterValueStaysInItsPlace() {
        assertBytes(
                ROWS.set(bytes, Fields.a, "x"),
                "10 01 01 0d 0000  02 01 00  02 01  06 02  00000008  0007 'x' 000000 'bb'");
    }

    @Test
    void aLongerValueGoesToTheEndAndItsHoleIsUsedAgain() {
        byte[] moved = ROWS.set(bytes, Fields.a, "xxxxx");
        assertBytes(moved, "10 01 01 0d 0000  02 01 00  08 05  06 02  0000000d  0007 00000000 'bb' 'xxxxx'");

        assertThat(ROWS.update(moved, Fields.b, "yyy")).isTrue();
        assertBytes(moved, "10 01 01 0d 0000  02 01 00  08 05  02 03  0000000d  0007 'yyy' 000000 'xxxxx'");
    }

    @Test
    void aNullLosesItsEntryAndItsBytes() {
        assertBytes(ROWS.set(bytes, Fields.a, null), "10 01 01 0b 0000  02 01 02  06 02  00000008  0007 00000000 'bb'");
    }

    @Test
    void inPlaceTheBytesOfALostEntryBecomeReservedSpace() {
        assertThat(ROWS.update(bytes, Fields.a, null)).isTrue();
        assertBytes(bytes, "10 01 01 0b 0000  02 01 02  06 02  0000000a  0007 00000000 'bb' 0000");

        assertThat(ROWS.update(bytes, Fields.a, "aaaa")).isTrue();
        assertThat(bytes).isEqualTo(ROWS.write(ROW));
    }

    @Test
    void anUpdateThatDoesNotFitChangesNothing() {
        assertThat(ROWS.update(bytes, Fields.b, "bbb")).isFalse();
        assertThat(bytes).isEqualTo(ROWS.write(ROW));
    }

    @Test
    void reservedSpaceIsRoomToGrow() {
        byte[] roomy = ROWS.withReservedSpace(3).write(ROW);
        assertBytes(roomy, "10 01 01 0d 0000  02 01 00  02 04  06 02  0000000b  0007 'aaaa' 'bb' 000000");

        assertThat(ROWS.update(roomy, Fields.b, "yyyyyy")).isFalse();
        assertThat(ROWS.update(roomy, Fields.b, "yyyyy")).isTrue();
        assertBytes(roomy, "10 01 01 0d 0000  02 01 00  02 04  06 05  0000000b  0007 'aaaa' 'yyyyy'");
    }

    @Test
    void aPartialWriteStoresTheOtherDeclaredFieldsAsNull() {
        assertBytes(ROWS.write(ROW, List.of(Fields.b)), "10 01 01 0b 0000  02 01 03  02 02  00000004  0000 'bb'");
    }

    /** {@link Row} later on: version 2 dropped {@code a}, and version 3 widened {@code n} and added {@code flag}. */
    @ORecord(
            formats = SCHEMA_DRIVEN,
            classId = 1,
            version = 3,
            retired = {
                @ORetired(id = 0, name = "n", type = FieldType.SHORT, until = 2),
                @ORetired(id = 1, name = "a", type = FieldType.STRING, until = 1),
                @ORetired(id = 5, until = 0)
            })
    record Later(
            @OProperty(id = 3, since = 3) int n,
            @OProperty(id = 2) String b,
            @OProperty(id = 4, since = 3) boolean flag) {}

    private static final SchemaDrivenCodec<Later> LATER = SchemaDrivenChangesTest_LaterSerializer.SCHEMA_DRIVEN;

    @Test
    void aClassReadsEveryVersionAndWritesItsOwn() {
        Later later = new Later(7, "bb", false);
        byte[] second = listing("10 01 02 0b 0000  01 01 00  02 02  00000004  0007 'bb'");

        assertThat(LATER.read(bytes)).isEqualTo(later);
        assertThat(LATER.read(second)).isEqualTo(later);
        assertThat(LATER.getInt(second, SchemaDrivenChangesTest_LaterSerializer.Fields.n))
                .isEqualTo(7);
        assertBytes(LATER.write(later), "10 01 03 0b 0000  01 01 00  05 02  00000007  00000007 00 'bb'");
    }

    @Test
    void aNewerVersionIsRefusedAndLeftAlone() {
        byte[] newer = LATER.write(new Later(7, "bb", true));

        assertThat(assertThrows(DecodeException.class, () -> ROWS.read(newer)))
                .hasMessageThat()
                .contains("version 3");
        assertThrows(DecodeException.class, () -> ROWS.get(newer, Fields.n));
        assertThrows(DecodeException.class, () -> ROWS.update(newer, Fields.n, (short) 1));
        assertThat(LATER.read(newer)).isEqualTo(new Later(7, "bb", true));
    }

    @Test
    void anOlderVersionTakesANewFieldAsASchemalessEntry() {
        byte[] changed = LATER.set(bytes, SchemaDrivenChangesTest_LaterSerializer.Fields.flag, true);

        assertBytes(
                changed,
                "10 01 01 16 0000  03 01 00  02 04  06 02  00 04 'flag' 00 08 01  00000009  0007 'aaaa' 'bb' 01");
        assertThat(LATER.read(changed)).isEqualTo(new Later(7, "bb", true));
        assertThat(ROWS.read(changed)).isEqualTo(ROW);
    }

    @Test
    void settingAWidenedFieldClearsItsRetiredValue() {
        byte[] changed = LATER.set(bytes, SchemaDrivenChangesTest_LaterSerializer.Fields.n, 70_000);

        assertBytes(
                changed,
                "10 01 01 13 0000  03 01 01  02 04  06 02  00 01 'n' 01 08 04  0000000c  0000 'aaaa' 'bb' 00011170");
        assertThat(LATER.read(changed)).isEqualTo(new Later(70_000, "bb", false));
    }

    @Test
    void theOlderClassIsNotLockedOutByASetOfTheNewerOne() {
        byte[] changed = LATER.set(bytes, SchemaDrivenChangesTest_LaterSerializer.Fields.n, 9);

        assertThat(ROWS.read(changed)).isEqualTo(new Row((short) 9, "aaaa", "bb"));
        assertThat(ROWS.get(changed, Fields.n)).isEqualTo(9);
    }

    @Test
    void aFieldWithAValueInItsCellAndInAnEntryIsRefused() {
        byte[] twice = listing("10 01 01 0f 0000  03 01 06  00 01 'n' 02 02 02  00000004  0007 0008");

        assertThat(assertThrows(DecodeException.class, () -> ROWS.read(twice)))
                .hasMessageThat()
                .contains("twice");
    }

    @Test
    void theLastSetWinsWhicheverClassMadeIt() {
        byte[] changed = LATER.set(bytes, SchemaDrivenChangesTest_LaterSerializer.Fields.n, 0x5a5a);

        changed = ROWS.set(changed, Fields.n, (short) 1);

        assertThat(LATER.read(changed).n()).isEqualTo(1);
        assertThat(ROWS.read(changed).n()).isEqualTo(1);
        assertThat(Listing.asText(changed)).doesNotContain("ZZ");
    }

    @ORecord(formats = SCHEMA_DRIVEN, classId = 3, names = "a")
    record ShortTable(String a, String b) {}

    @ORecord(
            formats = SCHEMA_DRIVEN,
            classId = 3,
            names = {"a", "b", "c"})
    record LongTable(String a, String b, String c) {}

    @ORecord(
            formats = SCHEMA_DRIVEN,
            classId = 3,
            names = {"a", "b"})
    record MiddleTable(String a, String b) {}

    @Test
    void aNameTableCanGrow() {
        byte[] older = Wire.SCHEMA_DRIVEN.write(new ShortTable("1", "2"));
        byte[] newer = Wire.SCHEMA_DRIVEN.write(new LongTable("1", "2", "3"));
        Codec<LongTable> longest = Wire.SCHEMA_DRIVEN.codec(LongTable.class);
        Codec<MiddleTable> middle = Wire.SCHEMA_DRIVEN.codec(MiddleTable.class);

        assertThat(longest.read(older)).isEqualTo(new LongTable("1", "2", null));
        assertThat(middle.read(newer)).isEqualTo(new MiddleTable("1", "2"));
        assertThat(longest.read(middle.set(newer, SchemaDrivenChangesTest_MiddleTableSerializer.Fields.b, "two")))
                .isEqualTo(new LongTable("1", "two", "3"));
    }

    @Test
    void aNumberBeyondTheTableIsRefusedIfItMayStandForAField() {
        byte[] newer = Wire.SCHEMA_DRIVEN.write(new MiddleTable("1", "2"));

        assertThat(assertThrows(
                        DecodeException.class,
                        () -> Wire.SCHEMA_DRIVEN.codec(ShortTable.class).read(newer)))
                .hasMessageThat()
                .contains("name table");
    }

    @ORecord(formats = SCHEMA_DRIVEN, classId = 2)
    record Texts(
            @OProperty(id = 0, compressed = true) String a,
            @OProperty(id = 1, compressed = true) String b) {}

    private static final SchemaDrivenCodec<Texts> TEXTS = SchemaDrivenChangesTest_TextsSerializer.SCHEMA_DRIVEN;

    @Test
    void theCompressedBitsComeAndGoWithTheLastCompressedValue() {
        Field<Texts, String> a = SchemaDrivenChangesTest_TextsSerializer.Fields.a;
        byte[] packed = TEXTS.set(TEXTS.write(new Texts("a", "b")), a, "a".repeat(500));
        assertThat(packed[0]).isEqualTo(0x20);
        assertThat(TEXTS.read(packed)).isEqualTo(new Texts("a".repeat(500), "b"));

        assertThat(TEXTS.update(packed, a, "a")).isTrue();
        assertThat(packed[0]).isEqualTo(0x10);
        assertThat(TEXTS.read(packed)).isEqualTo(new Texts("a", "b"));
    }

    @Test
    void aChangeNeverMakesARecordThatExpandsPastTheLimit() {
        SchemaDrivenCodec<Texts> limited =
                TEXTS.withLimits(Limits.DEFAULT.withMaxBytes(1000)).withReservedSpace(50);
        Field<Texts, String> b = SchemaDrivenChangesTest_TextsSerializer.Fields.b;
        Texts texts = new Texts("a".repeat(600), "b");
        byte[] stored = limited.write(texts);

        assertThrows(EncodeException.class, () -> limited.set(stored, b, "b".repeat(600)));
        assertThrows(EncodeException.class, () -> limited.update(stored, b, "b".repeat(600)));
        assertThat(limited.read(stored)).isEqualTo(texts);
        assertThat(limited.update(stored, SchemaDrivenChangesTest_TextsSerializer.Fields.a, "x".repeat(800)))
                .isTrue();
    }
}
