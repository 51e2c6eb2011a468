package dev.orecord.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.orecord.annotations.FieldType;
import dev.orecord.runtime.internal.shape.Shape;
import dev.orecord.runtime.orient.GlobalProperties;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class ValuesTest {
    @ParameterizedTest
    @ValueSource(strings = {"#12:3", "12:3", " #12:3\r\n"})
    void parsesARid(String text) {
        assertThat(Rid.parse(text)).isEqualTo(Rid.of(12, 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "#", "#12", "#:3", "#12:", "#a:3", "#-1:-1", "#32768:0", "#1:2:3"})
    void refusesOtherText(String text) {
        assertThrows(IllegalArgumentException.class, () -> Rid.parse(text));
    }

    @Test
    void aTreeBagNeverPassesForAnEmptyOne() {
        RidBag tree = RidBag.ofTree(new RidBag.Tree(1, 2, 3, 0, List.of()));

        assertThat(tree).isNotEqualTo(RidBag.of());
        assertThat(assertThrows(IllegalStateException.class, tree::links))
                .hasMessageThat()
                .contains("isTree()");
    }

    @Test
    void limitsArePositive() {
        assertThrows(IllegalArgumentException.class, () -> Limits.DEFAULT.withMaxDepth(0));
        assertThrows(IllegalArgumentException.class, () -> Limits.DEFAULT.withMaxBytes(0));
    }

    @Test
    void aPairWithTwoIdsUsesTheHigher() {
        GlobalProperties ids =
                GlobalProperties.empty().with(40, "a", FieldType.LONG).with(7, "a", FieldType.LONG);

        assertThat(ids.find("a", FieldType.LONG).orElseThrow().id()).isEqualTo(40);
        assertThrows(IllegalArgumentException.class, () -> ids.with(7, "b", FieldType.LONG));
    }

    @Test
    void codeFromAnotherProcessorIsRefusedByName() {
        IllegalStateException e =
                assertThrows(IllegalStateException.class, () -> new Shape<String>(0, String.class, "S") {});

        assertThat(e).hasMessageThat().contains("orecord-processor that does not match this orecord-runtime");
    }
}
