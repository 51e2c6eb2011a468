package dev.orecord.runtime.internal;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.orecord.runtime.Limits;
import dev.orecord.runtime.ignite.internal.Hashes;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Whatever works a word at a time agrees with the plain way, at every length and alignment. */
final class WordsTest {
    private static final class Cursor extends Input {
        Cursor(byte[] bytes, int length) {
            open(bytes, 0, length, Limits.DEFAULT);
        }
    }

    @Property(seed = "1", tries = 2000)
    void varints(@ForAll Random random, @ForAll @IntRange(max = 63) int shift, @ForAll @IntRange(max = 9) int after) {
        long value = random.nextLong() >>> shift;
        byte[] plain = new byte[Varints.LONGEST];
        byte[] wide = new byte[Varints.LONGEST];
        int size = Varints.put(plain, 0, value);
        assertThat(Varints.append(wide, 0, value)).isEqualTo(size);
        assertThat(wide).isEqualTo(plain);

        byte[] followed = Arrays.copyOf(plain, size + after);
        Arrays.fill(followed, size, followed.length, (byte) random.nextInt());
        Cursor in = new Cursor(followed, size);
        assertThat(in.unsignedVarint()).isEqualTo(value);
        assertThat(in.remaining()).isEqualTo(0);
        assertThrows(Fault.class, new Cursor(followed, size - 1)::unsignedVarint);
    }

    @Test
    void textWithOneOtherCharacterAnywhere() {
        for (int length = 1; length <= 40; length++) {
            for (int at = 0; at < length; at++) {
                // The low byte of the last of these is an ASCII letter.
                for (char other : new char[] {'z', 0x80, 0xff, 0x161}) {
                    String text = "a".repeat(at) + other + "b".repeat(length - at - 1);
                    Output out = new Output();
                    out.utf8(text);
                    assertThat(out.toByteArray()).isEqualTo(text.getBytes(UTF_8));
                }
            }
        }
    }

    @Property(seed = "2", tries = 500)
    void ignitesHashIsThatOfAnArray(@ForAll Random random, @ForAll @IntRange(max = 70) int length) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        int from = random.nextInt(length + 1);
        assertThat(Hashes.ofContent(bytes, from, length))
                .isEqualTo(Arrays.hashCode(Arrays.copyOfRange(bytes, from, length)));
    }

    @Test
    void namesThatShareTheirFirstAndLastWords() {
        List<String> names =
                List.of("", "a", "a\0", "abcdefgh", "abcdefghi", "abcdefgh-1-stuvwxyz", "abcdefgh-2-stuvwxyz");
        NameTable<String> table = new NameTable<>(names.stream().collect(Collectors.toMap(name -> name, name -> name)));
        for (String name : names) {
            assertThat(table.get(("?" + name).getBytes(UTF_8), 1, name.length()))
                    .isEqualTo(name);
        }
        assertThat(table.get("abcdefgh-3-stuvwxyz".getBytes(UTF_8), 0, 19)).isNull();
    }
}
