package dev.orecord.formats;

import static com.google.common.truth.Truth.assertThat;
import static dev.orecord.annotations.Format.IGNITE;
import static dev.orecord.annotations.Format.ORIENT_V0;
import static dev.orecord.annotations.Format.ORIENT_V1;
import static dev.orecord.annotations.Format.SCHEMA_DRIVEN;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.orecord.annotations.Format;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import dev.orecord.runtime.Codec;
import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.EncodeException;
import dev.orecord.runtime.Limits;
import dev.orecord.testing.Codecs;
import java.util.HashSet;
import java.util.Set;

/** An application that {@link MemoryTest} loads with a class loader of its own, runs, and lets go of. */
@ORecord(
        formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
        classId = 1)
public final class Guest {
    enum Mood {
        CALM
    }

    @OProperty(id = 0)
    Mood mood = Mood.CALM;

    Set<Guest> friends = new HashSet<>();
    Object any = Mood.CALM;

    /** Runs one use, since the next would overwrite what it left in the shared readers and writers. */
    public static void use(Format format, String use) {
        Codec<Guest> codec = Codecs.of(GuestSerializer.class, format);
        Guest guest = new Guest();
        guest.friends.add(new Guest());
        byte[] bytes = codec.write(guest);
        switch (use) {
            case "read" -> assertThat(codec.read(bytes).friends).hasSize(1);
            case "get" ->
                assertThat(codec.get(bytes, GuestSerializer.Fields.friends)).hasSize(1);
            case "set" ->
                assertThat(codec.set(bytes, GuestSerializer.Fields.friends, guest.friends))
                        .isNotEmpty();
            case "failed read" ->
                assertThrows(
                        DecodeException.class,
                        () -> codec.withLimits(Limits.DEFAULT.withMaxDepth(2)).read(bytes));
            case "failed write" ->
                assertThrows(
                        EncodeException.class,
                        () -> codec.withLimits(Limits.DEFAULT.withMaxDepth(2)).write(guest));
            default -> throw new AssertionError(use);
        }
    }
}
