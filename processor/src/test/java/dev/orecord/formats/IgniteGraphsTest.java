package dev.orecord.formats;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.orecord.annotations.Format;
import dev.orecord.annotations.ORecord;
import dev.orecord.runtime.DecodeException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Objects that refer to each other come back whole, whichever field is declared first. */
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

    /** Its hash and its order need the department, which is set last when the employee is the root. */
    @ORecord(formats = Format.IGNITE)
    static final class Employee implements Comparable<Employee> {
        Department department;
        int desk;

        @Override
        public boolean equals(Object other) {
            return other instanceof Employee that && compareTo(that) == 0;
        }

        @Override
        public int hashCode() {
            return department == null ? 0 : department.code + desk;
        }

        @Override
        public int compareTo(Employee other) {
            return Integer.compare(department.code - desk, other.department.code - other.desk);
        }
    }

    @ORecord(formats = Format.IGNITE)
    static final class Department {
        Set<Employee> staff = new LinkedHashSet<>();
        final Map<Employee, String> roles = new HashMap<>();
        TreeSet<Employee> ranked = new TreeSet<>();
        int code;
    }

    /** Copies the list that all of its kind share. */
    @ORecord(formats = Format.IGNITE)
    static final class Peer {
        private List<Peer> peers;
        boolean freezes;

        List<Peer> getPeers() {
            return peers;
        }

        void setPeers(List<Peer> peers) {
            this.peers = peers.stream().anyMatch(peer -> peer.freezes) ? List.copyOf(peers) : new ArrayList<>(peers);
        }
    }

    @ORecord(formats = Format.IGNITE)
    record Group(List<Peer> members) {}

    @ORecord(formats = Format.IGNITE)
    record Chain(List<Link> all, Link last) {}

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

    @Test
    void aKeyThatWasAddedBeforeItWasWholeIsFoundInItsPlace() {
        Department department = new Department();
        department.code = 700;
        for (int desk = 0; desk < 4; desk++) {
            Employee employee = new Employee();
            employee.department = department;
            employee.desk = desk;
            department.staff.add(employee);
            department.roles.put(employee, "role " + desk);
            department.ranked.add(employee);
        }

        for (Employee root : department.staff) {
            Employee read = IgniteGraphsTest_EmployeeSerializer.read(IgniteGraphsTest_EmployeeSerializer.write(root));

            assertThat(read.department.staff.contains(read)).isTrue();
            assertThat(read.department.roles.get(read)).isEqualTo("role " + root.desk);
            assertThat(read.department.staff.stream().map(each -> each.desk).toList())
                    .isEqualTo(List.of(0, 1, 2, 3));
            assertThat(read.department.ranked.stream().map(each -> each.desk).toList())
                    .isEqualTo(List.of(3, 2, 1, 0));
        }
    }

    @Test
    void aCopyOfAnUnfinishedListIsFilledOrRefused() {
        List<Peer> members = new ArrayList<>(List.of(new Peer(), new Peer(), new Peer()));
        members.forEach(member -> member.peers = members);
        Group read = IgniteGraphsTest_GroupSerializer.read(IgniteGraphsTest_GroupSerializer.write(new Group(members)));
        members.get(0).freezes = true;
        byte[] frozen = IgniteGraphsTest_GroupSerializer.write(new Group(members));

        read.members().forEach(member -> assertThat(member.peers).isEqualTo(read.members()));
        assertThat(assertThrows(DecodeException.class, () -> IgniteGraphsTest_GroupSerializer.read(frozen)))
                .hasMessageThat()
                .contains("Peer copied \"peers\" before it was whole");
    }

    @Test
    void getFollowsALongChainOfHandlesAsReadDoes() {
        List<Link> all = new ArrayList<>(List.of(new Link(0)));
        for (int i = 1; i < 1000; i++) {
            all.add(new Link(i));
            all.get(i).next = all.get(i - 1);
        }
        byte[] bytes = IgniteGraphsTest_ChainSerializer.write(new Chain(all, all.get(999)));

        assertThat(IgniteGraphsTest_ChainSerializer.get(bytes, IgniteGraphsTest_ChainSerializer.Fields.last)
                        .next
                        .number)
                .isEqualTo(998);
    }
}
