package dev.orecord.runtime.orient;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.Format;
import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.EncodeException;
import dev.orecord.runtime.Rid;
import dev.orecord.runtime.RidBag;
import dev.orecord.runtime.Vectors;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

final class DocumentTest {
    private static final OrientCodec<Document> V0 = OrientCodec.forDocuments(Format.ORIENT_V0);
    private static final OrientCodec<Document> V1 = OrientCodec.forDocuments(Format.ORIENT_V1);
    private static final byte[] HAN = Vectors.bytes("000c506572736f6e01000000132900000017000648616e08536f6c6f");
    private static final GlobalProperties IDS =
            GlobalProperties.empty().with(0, "name", FieldType.STRING).with(20, "surname", FieldType.STRING);

    @Test
    void showsIdsWithoutNamesAndSaysWhatIsMissing() {
        Document han = V0.read(HAN);

        assertThat(han.entries().get(1).id()).hasValue(20);
        assertThat(han.entries().get(1).name()).isEmpty();
        assertThat(assertThrows(DecodeException.class, () -> han.get("name")))
                .hasMessageThat()
                .containsMatch("property id 0 is not known.*GlobalProperties");
    }

    @Test
    void refusesToMoveAValueOfUnknownType() {
        Document han = V0.read(HAN).set("age", 35);

        assertThat(assertThrows(EncodeException.class, () -> V0.write(han)))
                .hasMessageThat()
                .contains("would have to move");
        assertThrows(EncodeException.class, () -> V1.write(V0.read(HAN)));
    }

    @Test
    void aChangedFieldKeepsItsIdWhileItKeepsItsType() {
        Document han = V0.withGlobalProperties(IDS).read(HAN).set("name", "Ben").set("surname", 7);

        assertThat(han.entries().get(0).id()).hasValue(0);
        assertThat(han.entries().get(1).id()).isEmpty();
        assertThat(V0.withGlobalProperties(IDS).read(V0.write(han))).isEqualTo(han);
    }

    @Test
    void takesTheIdsOfTheDatabaseThatItIsWrittenFor() {
        Document han = V0.withGlobalProperties(IDS).read(HAN);
        GlobalProperties other = GlobalProperties.empty().with(3, "name", FieldType.STRING);

        assertThat(Vectors.hex(V1.withGlobalProperties(other).write(han)))
                .isEqualTo("0118" + "0708" + "0e7375726e616d650a07" + "0648616e08536f6c6f");
    }

    @Test
    void decodesOnlyTheFieldsThatAreAskedFor() {
        byte[] bytes = V0.write(Document.create().set("bad", "x").set("good", 1));
        bytes[bytes.length - 2] = (byte) 0xff;
        Document document = V0.read(bytes);
        Arrays.fill(bytes, (byte) 0);

        assertThat(document.get("good")).isEqualTo(1);
        assertThat(assertThrows(DecodeException.class, () -> document.get("bad"))
                        .path())
                .isEqualTo("Document.bad");
    }

    @Test
    void getsSetsAndWritesSingleFields() {
        Document document = Document.create("C").set("a", 1).set("b", List.of("x"));
        byte[] bytes = V0.set(V0.write(document), Document.field("a"), "longer than before");

        assertThat(V0.get(bytes, Document.field("a"))).isEqualTo("longer than before");
        assertThat(V0.read(V0.write(V0.read(bytes), List.of(Document.field("b")))))
                .isEqualTo(document.remove("a"));
    }

    @Test
    void readsTheTypedCollectionOfThePublishedDescription() {
        Document read = V0.read(Vectors.bytes("00 00 026c 0000000a 0a 00" + "06 01 02 04 06"));

        assertThat(read.get("l")).isEqualTo(List.of(1, 2, 3));
        assertThat(Vectors.hex(V0.write(read))).endsWith("0617010201040106");
    }

    @Test
    void keepsABagsUuidAndChanges() {
        RidBag.Tree tree = new RidBag.Tree(1, -2, 3, 40, List.of(new RidBag.Change(Rid.of(5, 6), true, 7)));
        RidBag bag = RidBag.ofTree(tree).withUuid(new UUID(0x11, 0x22));
        byte[] bytes = V0.write(Document.create().set("b", bag));

        assertThat(Vectors.hex(bytes))
                .endsWith("02" + "0000000000000011" + "0000000000000022" + "0000000000000001" + "fffffffffffffffe"
                        + "00000003" + "00000028" + "00000001" + "00050000000000000006" + "01" + "00000007");
        assertThat(V0.read(bytes).get("b")).isEqualTo(bag);
        assertThat(V1.read(V1.write(V0.read(bytes))).get("b")).isEqualTo(RidBag.ofTree(tree));
    }

    @Test
    void keepsEqualDocumentsInASet() {
        Document twin = Document.create().set("a", 1);
        byte[] bytes = V1.write(Document.create().set("s", List.of(twin, twin), FieldType.EMBEDDEDSET));
        Document read = V1.read(bytes);

        assertThat((Collection<?>) read.get("s")).containsExactly(twin, twin);
        assertThat(V1.write(read)).isEqualTo(bytes);
    }

    @Test
    void refusesWhatItCannotStore() {
        assertThrows(IllegalArgumentException.class, () -> Document.create().set("", 1));
        assertThrows(IllegalArgumentException.class, () -> Document.create().set("a", new Object()));
        assertThrows(EncodeException.class, () -> V0.write(Document.create().set("a", "x", FieldType.INTEGER)));
        assertThrows(EncodeException.class, () -> V0.write(Document.create().set("a", 300, FieldType.BYTE)));
        Document self = Document.create();
        assertThat(assertThrows(EncodeException.class, () -> V0.write(self.set("me", self))))
                .hasMessageThat()
                .contains("Document.me: found a cycle");
    }

    @Test
    void aRecordThatIsNoSchemaIsRefused() {
        byte[] bytes = V1.write(Document.create().set("a", 1));

        assertThat(assertThrows(DecodeException.class, () -> GlobalProperties.fromSchemaRecord(bytes)))
                .hasMessageThat()
                .contains("#0:1");
    }
}
