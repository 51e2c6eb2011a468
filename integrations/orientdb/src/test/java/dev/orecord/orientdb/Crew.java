package dev.orecord.orientdb;

import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.OExtra;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import dev.orecord.runtime.Rid;
import dev.orecord.runtime.RidBag;
import dev.orecord.runtime.orient.OrientCodec;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The classes that the tests of stores share. */
final class Crew {
    enum Rank {
        CADET,
        CAPTAIN
    }

    @ORecord
    record Address(@OProperty(id = 60) String city, int zip) {}

    @ORecord(subtypes = Pilot.class)
    static class Person {
        @OProperty(id = 0)
        String name;

        @OProperty(id = 61, aliases = "years")
        int age;

        @OProperty(id = 62)
        Address home;

        @OProperty(id = 63)
        List<Address> visited = List.of();

        @OProperty(id = 64)
        Rank rank = Rank.CADET;

        @OProperty(id = 65, type = FieldType.DATE)
        Instant joined;

        @OProperty(id = 66)
        Rid friend;

        @OProperty(id = 67)
        String secret;

        Person() {}

        @Override
        public String toString() {
            return Arrays.asList(getClass().getSimpleName(), name, age, home, visited, rank, joined, friend, secret)
                    .toString();
        }
    }

    @ORecord
    static final class Pilot extends Person {
        @OProperty(id = 68)
        Set<String> ships = Set.of();

        @Override
        public String toString() {
            return super.toString() + ships;
        }
    }

    @ORecord
    static final class Station {
        String name;

        @OProperty(name = "out_Route")
        RidBag routes;

        @OExtra
        Map<String, Object> extra = new LinkedHashMap<>();
    }

    static final OrientCodec<Person> PEOPLE = Crew_PersonSerializer.ORIENT_V1;

    private Crew() {}

    static Person person(String name, int age) {
        return fill(new Person(), name, age);
    }

    static Pilot pilot(String name, int age) {
        Pilot pilot = fill(new Pilot(), name, age);
        pilot.ships = Set.of("Falcon");
        return pilot;
    }

    private static <P extends Person> P fill(P person, String name, int age) {
        person.name = name;
        person.age = age;
        person.home = new Address("Coronet", 7);
        person.visited = List.of(new Address("Mos Eisley", 1), new Address(null, 2));
        person.secret = "code of " + name;
        return person;
    }

    @ORecord(name = "Contact")
    record OldContact(String mail) {}

    @ORecord
    static final class Contact {
        @OProperty(aliases = "mail")
        String email;

        String status = "NEW";
    }
}
