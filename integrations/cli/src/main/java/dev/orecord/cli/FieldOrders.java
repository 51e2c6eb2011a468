package dev.orecord.cli;

import dev.orecord.processor.lock.Lock;
import dev.orecord.runtime.ignite.internal.Codes;
import dev.orecord.runtime.ignite.internal.Hashes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the order in which an Ignite object's fields were written. A compact footer has no ids, but the schema id is a
 * hash of the ids in order. The lock file has today's order; for an older object, those that suit its values are tried.
 */
final class FieldOrders {
    /** Few enough that a wrong order is unlikely to have the right 32-bit hash: less than 1 search in 2,000. */
    private static final int STEPS_PER_SEARCH = 2_000_000;

    private static final int STEPS_PER_RECORD = 10 * STEPS_PER_SEARCH;
    private static final int MOST_FIELDS = 64;
    private static final int FNV_PRIME = 0x01000193;

    /** The names of the types with the codes from 1 on. */
    private static final List<String> SIMPLE = List.of(
            "byte|Byte",
            "short|Short",
            "int|Integer",
            "long|Long",
            "float|Float",
            "double|Double",
            "char|Character",
            "boolean|Boolean",
            "String");

    private record Candidate(String name, int id, String kind) {}

    private int totalSteps;
    private int lastStep;

    Optional<List<String>> find(Lock lock, int schemaId, List<Byte> codes) {
        if (Hashes.ofSchema(lock.order().stream().mapToInt(Hashes::ofName).toArray()) == schemaId
                && lock.order().size() == codes.size()) {
            return Optional.of(lock.order());
        }
        List<Candidate> candidates = candidates(lock);
        if (codes.size() > Math.min(candidates.size(), MOST_FIELDS) || totalSteps >= STEPS_PER_RECORD) {
            return Optional.empty();
        }
        totalSteps += codes.size() * candidates.size();
        lastStep = totalSteps + STEPS_PER_SEARCH;
        List<int[]> choices = codes.stream()
                .map(code -> IntStream.range(0, candidates.size())
                        .filter(i -> suits(candidates.get(i).kind, code))
                        .toArray())
                .toList();
        int[] ids = candidates.stream().mapToInt(Candidate::id).toArray();
        int[] order = new int[codes.size()];
        return extend(order, 0, Hashes.ofSchema(new int[0]), schemaId, choices, ids, new boolean[ids.length])
                ? Optional.of(IntStream.of(order)
                        .mapToObj(i -> candidates.get(i).name)
                        .toList())
                : Optional.empty();
    }

    /** An older object may have a field under an alias, or one that is now retired. */
    private static List<Candidate> candidates(Lock lock) {
        List<Candidate> candidates = new ArrayList<>();
        for (Lock.Stored field : lock.fields()) {
            if (!field.isRaw()) {
                Stream.concat(Stream.of(field.name()), field.aliases().stream())
                        .forEach(name -> candidates.add(new Candidate(
                                name, Hashes.ofName(name), field.type().kind())));
            }
        }
        lock.retired().forEach(old -> candidates.add(new Candidate(old.name(), Hashes.ofName(old.name()), "Object")));
        return candidates;
    }

    private static boolean suits(String kind, byte code) {
        if (kind.matches("Object|T\\d+")) {
            return true;
        } else if (code == Codes.NULL) {
            return !kind.matches("byte|short|int|long|float|double|char|boolean");
        }
        return (code >= Codes.BYTE && code <= Codes.STRING)
                ? kind.matches(SIMPLE.get(code - Codes.BYTE))
                : SIMPLE.stream().noneMatch(kind::matches);
    }

    private boolean extend(
            int[] order, int place, int hash, int schemaId, List<int[]> choices, int[] ids, boolean[] taken) {
        if (place == order.length) {
            return hash == schemaId;
        }
        for (int choice : choices.get(place)) {
            if (!taken[choice] && totalSteps++ < lastStep) {
                order[place] = choice;
                taken[choice] = true;
                if (extend(order, place + 1, append(hash, ids[choice]), schemaId, choices, ids, taken)) {
                    return true;
                }
                taken[choice] = false;
            }
        }
        return false;
    }

    /** One round of {@link Hashes#ofSchema}, so that orders with the same start share the work. */
    private static int append(int hash, int id) {
        int next = hash;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            next = (next ^ ((id >> shift) & 0xff)) * FNV_PRIME;
        }
        return next;
    }
}
