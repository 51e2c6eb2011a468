package dev.orecord.benchmarks.model;

import dev.orecord.annotations.Format;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import org.jspecify.annotations.NullUnmarked;

/** A hundred fields of five types. */
@ORecord(
        formats = {Format.ORIENT_V0, Format.ORIENT_V1, Format.SCHEMA_DRIVEN, Format.IGNITE},
        classId = 6)
@NullUnmarked
public final class Wide {
    @OProperty(id = 100)
    public int f0;

    @OProperty(id = 101)
    public long f1;

    @OProperty(id = 102)
    public double f2;

    @OProperty(id = 103)
    public boolean f3;

    @OProperty(id = 104)
    public String f4;

    @OProperty(id = 105)
    public int f5;

    @OProperty(id = 106)
    public long f6;

    @OProperty(id = 107)
    public double f7;

    @OProperty(id = 108)
    public boolean f8;

    @OProperty(id = 109)
    public String f9;

    @OProperty(id = 110)
    public int f10;

    @OProperty(id = 111)
    public long f11;

    @OProperty(id = 112)
    public double f12;

    @OProperty(id = 113)
    public boolean f13;

    @OProperty(id = 114)
    public String f14;

    @OProperty(id = 115)
    public int f15;

    @OProperty(id = 116)
    public long f16;

    @OProperty(id = 117)
    public double f17;

    @OProperty(id = 118)
    public boolean f18;

    @OProperty(id = 119)
    public String f19;

    @OProperty(id = 120)
    public int f20;

    @OProperty(id = 121)
    public long f21;

    @OProperty(id = 122)
    public double f22;

    @OProperty(id = 123)
    public boolean f23;

    @OProperty(id = 124)
    public String f24;

    @OProperty(id = 125)
    public int f25;

    @OProperty(id = 126)
    public long f26;

    @OProperty(id = 127)
    public double f27;

    @OProperty(id = 128)
    public boolean f28;

    @OProperty(id = 129)
    public String f29;

    @OProperty(id = 130)
    public int f30;

    @OProperty(id = 131)
    public long f31;

    @OProperty(id = 132)
    public double f32;

    @OProperty(id = 133)
    public boolean f33;

    @OProperty(id = 134)
    public String f34;

    @OProperty(id = 135)
    public int f35;

    @OProperty(id = 136)
    public long f36;

    @OProperty(id = 137)
    public double f37;

    @OProperty(id = 138)
    public boolean f38;

    @OProperty(id = 139)
    public String f39;

    @OProperty(id = 140)
    public int f40;

    @OProperty(id = 141)
    public long f41;

    @OProperty(id = 142)
    public double f42;

    @OProperty(id = 143)
    public boolean f43;

    @OProperty(id = 144)
    public String f44;

    @OProperty(id = 145)
    public int f45;

    @OProperty(id = 146)
    public long f46;

    @OProperty(id = 147)
    public double f47;

    @OProperty(id = 148)
    public boolean f48;

    @OProperty(id = 149)
    public String f49;

    @OProperty(id = 150)
    public int f50;

    @OProperty(id = 151)
    public long f51;

    @OProperty(id = 152)
    public double f52;

    @OProperty(id = 153)
    public boolean f53;

    @OProperty(id = 154)
    public String f54;

    @OProperty(id = 155)
    public int f55;

    @OProperty(id = 156)
    public long f56;

    @OProperty(id = 157)
    public double f57;

    @OProperty(id = 158)
    public boolean f58;

    @OProperty(id = 159)
    public String f59;

    @OProperty(id = 160)
    public int f60;

    @OProperty(id = 161)
    public long f61;

    @OProperty(id = 162)
    public double f62;

    @OProperty(id = 163)
    public boolean f63;

    @OProperty(id = 164)
    public String f64;

    @OProperty(id = 165)
    public int f65;

    @OProperty(id = 166)
    public long f66;

    @OProperty(id = 167)
    public double f67;

    @OProperty(id = 168)
    public boolean f68;

    @OProperty(id = 169)
    public String f69;

    @OProperty(id = 170)
    public int f70;

    @OProperty(id = 171)
    public long f71;

    @OProperty(id = 172)
    public double f72;

    @OProperty(id = 173)
    public boolean f73;

    @OProperty(id = 174)
    public String f74;

    @OProperty(id = 175)
    public int f75;

    @OProperty(id = 176)
    public long f76;

    @OProperty(id = 177)
    public double f77;

    @OProperty(id = 178)
    public boolean f78;

    @OProperty(id = 179)
    public String f79;

    @OProperty(id = 180)
    public int f80;

    @OProperty(id = 181)
    public long f81;

    @OProperty(id = 182)
    public double f82;

    @OProperty(id = 183)
    public boolean f83;

    @OProperty(id = 184)
    public String f84;

    @OProperty(id = 185)
    public int f85;

    @OProperty(id = 186)
    public long f86;

    @OProperty(id = 187)
    public double f87;

    @OProperty(id = 188)
    public boolean f88;

    @OProperty(id = 189)
    public String f89;

    @OProperty(id = 190)
    public int f90;

    @OProperty(id = 191)
    public long f91;

    @OProperty(id = 192)
    public double f92;

    @OProperty(id = 193)
    public boolean f93;

    @OProperty(id = 194)
    public String f94;

    @OProperty(id = 195)
    public int f95;

    @OProperty(id = 196)
    public long f96;

    @OProperty(id = 197)
    public double f97;

    @OProperty(id = 198)
    public boolean f98;

    @OProperty(id = 199)
    public String f99;
}
