package dev.orecord.formats;

import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import dev.orecord.runtime.CustomValue;
import dev.orecord.runtime.Rid;
import dev.orecord.runtime.RidBag;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The classes that a user would write for the records in {@link OldOrientDbTest}. */
@SuppressWarnings("ArrayRecordComponent") // Never compared with equals.
final class OldOrientClasses {
    private OldOrientClasses() {}

    @ORecord
    record Person(
            @OProperty(id = 0) String name,
            @OProperty(id = 20) String surname) {}

    @ORecord
    record Child(
            @OProperty(id = 0) String name,
            @OProperty(id = 20) String surname,
            int age) {}

    @ORecord
    record Empty() {}

    @ORecord(name = "Empty")
    record Named(String name, int age) {}

    @ORecord
    record Nulls(Object untyped, String typed, int z) {}

    @ORecord
    record Wide(
            @OProperty(id = 63) int p63,
            @OProperty(id = 64) int p64,
            @OProperty(id = 8191) int p8191,
            @OProperty(id = 8192) int p8192) {}

    @ORecord
    record Loose(
            @OProperty(id = 70) Object any1,
            @OProperty(id = 71) Object any2,
            @OProperty(id = 72) Object any3) {}

    @ORecord
    record Booleans(boolean a, boolean b) {}

    @ORecord
    record Bytes(byte a, byte b, byte c, byte d) {}

    @ORecord
    record Shorts(short a, short b, short c, short d) {}

    @ORecord
    record Ints(int a, int b, int c, int d, int e, int f, int g, int h, int i, int j, int k, int l) {}

    @ORecord
    record Longs(long a, long b, long c, long d, long e, long f, long g) {}

    @ORecord
    record Floats(float a, float b, float c, float d, float e, float f) {}

    @ORecord
    record Doubles(double a, double b, double c, double d, double e, double f) {}

    @ORecord
    record Strings(String a, String b, String c, String d, String e) {}

    @ORecord
    record Binaries(byte[] a, byte[] b, byte[] c) {}

    @ORecord
    record Instants(Instant a, Instant b, Instant c, Instant d, Instant e, Instant f) {}

    @ORecord
    record Days(LocalDate a, LocalDate b, LocalDate c, LocalDate d, LocalDate e, LocalDate f) {}

    @ORecord
    record Midnights(
            @OProperty(type = FieldType.DATE) Instant a,
            @OProperty(type = FieldType.DATE) Instant b) {}

    @ORecord
    record Decimals(
            BigDecimal a,
            BigDecimal b,
            BigDecimal c,
            BigDecimal d,
            BigDecimal e,
            BigDecimal f,
            BigDecimal g,
            BigDecimal h,
            BigDecimal i) {}

    @ORecord
    record Links(Rid a, Rid b, Rid c, Rid d) {}

    @ORecord
    record Point(int x) {}

    @ORecord
    record Embedding(Point e, Empty empty, int z) {}

    @ORecord
    record Address(
            @OProperty(id = 80) String city,
            @OProperty(id = 81) Integer zip,
            String note) {}

    @ORecord
    record Owner(@OProperty(id = 82) Address home, int z) {}

    @ORecord
    record Addresses(List<Address> l) {}

    @ORecord
    record Lists(List<String> e, List<String> s) {}

    @ORecord
    record Mixed(List<Object> l) {}

    @ORecord
    record Typed(
            @OProperty(id = 83) List<Long> longs,
            @OProperty(id = 84) List<LocalDate> days,
            @OProperty(id = 85) Map<String, Instant> byKey) {}

    @ORecord
    record Sets(Set<String> e, Set<String> s) {}

    @ORecord
    record Maps(Map<String, Object> e, Map<String, Object> m) {}

    @ORecord
    record LinkLists(List<Rid> e, List<Rid> l) {}

    @ORecord
    record LinkMaps(Map<String, Rid> e, Map<String, Rid> m) {}

    @ORecord(name = "Empty")
    record Bags(RidBag e, RidBag b) {}

    @ORecord(name = "Empty")
    record Vertex(
            String name,
            @OProperty(name = "out_Knows") RidBag out,
            @OProperty(name = "in_Knows") RidBag in) {}

    @ORecord(name = "Empty")
    record Edge(Rid out, Rid in, int since) {}

    @ORecord
    record Custom(CustomValue c) {}

    @ORecord
    record Transient(String t, int z) {}

    @ORecord
    record All(
            @OProperty(id = 100) boolean f0,
            @OProperty(id = 101) int f1,
            @OProperty(id = 102) short f2,
            @OProperty(id = 103) long f3,
            @OProperty(id = 104) float f4,
            @OProperty(id = 105) double f5,
            @OProperty(id = 106) Instant f6,
            @OProperty(id = 107) String f7,
            @OProperty(id = 108) byte[] f8,
            @OProperty(id = 109) Address f9,
            @OProperty(id = 110) List<Integer> f10,
            @OProperty(id = 111) Set<String> f11,
            @OProperty(id = 112) Map<String, Integer> f12,
            @OProperty(id = 113) Rid f13,
            @OProperty(id = 114) List<Rid> f14,
            @OProperty(id = 115) Set<Rid> f15,
            @OProperty(id = 116) Map<String, Rid> f16,
            @OProperty(id = 117) byte f17,
            @OProperty(id = 119) LocalDate f19,
            @OProperty(id = 121) BigDecimal f21,
            @OProperty(id = 122) RidBag f22) {}
}
