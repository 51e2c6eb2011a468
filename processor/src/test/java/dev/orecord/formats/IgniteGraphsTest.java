package dev.orecord.formats;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.toSet;

import dev.orecord.annotations.Format;
import dev.orecord.annotations.ORecord;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Entities that are equal by an id and refer to each other come back whole, whichever field is declared first. */
final class IgniteGraphsTest {
    static class Entity {
        String id;

        @Override
        public final boolean equals(Object other) {
            return other instanceof Entity that && Objects.equals(id, that.id);
        }

        @Override
        public final int hashCode() {
            return Objects.hashCode(id);
        }
    }

    /** Ignite stores the inherited id last. */
    @ORecord(formats = Format.IGNITE)
    static final class Person extends Entity {
        Set<Person> friends = new HashSet<>();
        final Set<Person> rivals = new HashSet<>();
        Map<Person, Integer> debts = new HashMap<>();
        List<Person> callers = new ArrayList<>();

        Stream<Person> others() {
            return Stream.of(friends, rivals, debts.keySet(), callers).flatMap(each -> each.stream());
        }
    }

    @ORecord(formats = Format.IGNITE)
    static final class Link {
        Link next;
        final int number;

        Link(int number) {
            this.number = number;
        }
    }

    @Property(seed = "1", tries = 40)
    void aDenseGraphIsRead(
            @ForAll Random random, @ForAll @IntRange(min = 2, max = 100) int size, @ForAll boolean hasCycles) {
        List<Person> people =
                IntStream.range(0, size).mapToObj(i -> new Person()).toList();
        for (int i = 0; i < size; i++) {
            people.get(i).id = "p" + i;
        }
        for (int i = 0; i < size - 1; i++) {
            Person person = people.get(i);
            List<Person> choices = hasCycles ? people : people.subList(i + 1, Math.min(i + 5, size));
            for (int edge = 0; edge < 12; edge++) {
                Person other = choices.get(random.nextInt(choices.size()));
                switch (random.nextInt(4)) {
                    case 0 -> person.friends.add(other);
                    case 1 -> person.rivals.add(other);
                    case 2 -> person.debts.put(other, edge);
                    default -> person.callers.add(other);
                }
            }
        }

        Person read = IgniteGraphsTest_PersonSerializer.read(IgniteGraphsTest_PersonSerializer.write(people.get(0)));

        assertThat(describe(read)).isEqualTo(describe(people.get(0)));
    }

    /** Also checks that each id is one instance, and that each hash table finds its own keys. */
    private static Map<String, List<Object>> describe(Person root) {
        Map<String, Person> seen = new HashMap<>(Map.of(root.id, root));
        Map<String, List<Object>> described = new TreeMap<>();
        Deque<Person> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            Person person = waiting.remove();
            List<Object> fields = new ArrayList<>();
            for (Set<Person> keys : List.of(person.friends, person.rivals, person.debts.keySet())) {
                assertThat(keys.containsAll(List.copyOf(keys))).isTrue();
                fields.add(
                        keys.stream().map(key -> key.id + person.debts.get(key)).collect(toSet()));
            }
            fields.add(person.callers.stream().map(caller -> caller.id).toList());
            described.put(person.id, fields);
            person.others().forEach(other -> {
                if (seen.putIfAbsent(other.id, other) == null) {
                    waiting.add(other);
                }
                assertThat(seen.get(other.id)).isSameInstanceAs(other);
            });
        }
        return described;
    }

    @Test
    void aCycleIsBuiltThoughItsFieldIsStoredBeforeTheConstructorsOwn() {
        Link first = new Link(1);
        first.next = new Link(2);
        first.next.next = first;

        Link read = IgniteGraphsTest_LinkSerializer.read(IgniteGraphsTest_LinkSerializer.write(first));

        assertThat(read.next.number).isEqualTo(2);
        assertThat(read.next.next).isSameInstanceAs(read);
    }
}
