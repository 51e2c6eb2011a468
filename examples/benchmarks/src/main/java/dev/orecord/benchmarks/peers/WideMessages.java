package dev.orecord.benchmarks.peers;

import dev.orecord.benchmarks.model.Wide;
import dev.orecord.benchmarks.proto.Messages;

/** Copies a {@link Wide} to and from its protobuf message. */
final class WideMessages {
    private WideMessages() {}

    static Messages.Wide toMessage(Wide w) {
        return Messages.Wide.newBuilder()
                .setF0(w.f0)
                .setF1(w.f1)
                .setF2(w.f2)
                .setF3(w.f3)
                .setF4(w.f4)
                .setF5(w.f5)
                .setF6(w.f6)
                .setF7(w.f7)
                .setF8(w.f8)
                .setF9(w.f9)
                .setF10(w.f10)
                .setF11(w.f11)
                .setF12(w.f12)
                .setF13(w.f13)
                .setF14(w.f14)
                .setF15(w.f15)
                .setF16(w.f16)
                .setF17(w.f17)
                .setF18(w.f18)
                .setF19(w.f19)
                .setF20(w.f20)
                .setF21(w.f21)
                .setF22(w.f22)
                .setF23(w.f23)
                .setF24(w.f24)
                .setF25(w.f25)
                .setF26(w.f26)
                .setF27(w.f27)
                .setF28(w.f28)
                .setF29(w.f29)
                .setF30(w.f30)
                .setF31(w.f31)
                .setF32(w.f32)
                .setF33(w.f33)
                .setF34(w.f34)
                .setF35(w.f35)
                .setF36(w.f36)
                .setF37(w.f37)
                .setF38(w.f38)
                .setF39(w.f39)
                .setF40(w.f40)
                .setF41(w.f41)
                .setF42(w.f42)
                .setF43(w.f43)
                .setF44(w.f44)
                .setF45(w.f45)
                .setF46(w.f46)
                .setF47(w.f47)
                .setF48(w.f48)
                .setF49(w.f49)
                .setF50(w.f50)
                .setF51(w.f51)
                .setF52(w.f52)
                .setF53(w.f53)
                .setF54(w.f54)
                .setF55(w.f55)
                .setF56(w.f56)
                .setF57(w.f57)
                .setF58(w.f58)
                .setF59(w.f59)
                .setF60(w.f60)
                .setF61(w.f61)
                .setF62(w.f62)
                .setF63(w.f63)
                .setF64(w.f64)
                .setF65(w.f65)
                .setF66(w.f66)
                .setF67(w.f67)
                .setF68(w.f68)
                .setF69(w.f69)
                .setF70(w.f70)
                .setF71(w.f71)
                .setF72(w.f72)
                .setF73(w.f73)
                .setF74(w.f74)
                .setF75(w.f75)
                .setF76(w.f76)
                .setF77(w.f77)
                .setF78(w.f78)
                .setF79(w.f79)
                .setF80(w.f80)
                .setF81(w.f81)
                .setF82(w.f82)
                .setF83(w.f83)
                .setF84(w.f84)
                .setF85(w.f85)
                .setF86(w.f86)
                .setF87(w.f87)
                .setF88(w.f88)
                .setF89(w.f89)
                .setF90(w.f90)
                .setF91(w.f91)
                .setF92(w.f92)
                .setF93(w.f93)
                .setF94(w.f94)
                .setF95(w.f95)
                .setF96(w.f96)
                .setF97(w.f97)
                .setF98(w.f98)
                .setF99(w.f99)
                .build();
    }

    static Wide fromMessage(Messages.Wide m) {
        Wide w = new Wide();
        w.f0 = m.getF0();
        w.f1 = m.getF1();
        w.f2 = m.getF2();
        w.f3 = m.getF3();
        w.f4 = m.getF4();
        w.f5 = m.getF5();
        w.f6 = m.getF6();
        w.f7 = m.getF7();
        w.f8 = m.getF8();
        w.f9 = m.getF9();
        w.f10 = m.getF10();
        w.f11 = m.getF11();
        w.f12 = m.getF12();
        w.f13 = m.getF13();
        w.f14 = m.getF14();
        w.f15 = m.getF15();
        w.f16 = m.getF16();
        w.f17 = m.getF17();
        w.f18 = m.getF18();
        w.f19 = m.getF19();
        w.f20 = m.getF20();
        w.f21 = m.getF21();
        w.f22 = m.getF22();
        w.f23 = m.getF23();
        w.f24 = m.getF24();
        w.f25 = m.getF25();
        w.f26 = m.getF26();
        w.f27 = m.getF27();
        w.f28 = m.getF28();
        w.f29 = m.getF29();
        w.f30 = m.getF30();
        w.f31 = m.getF31();
        w.f32 = m.getF32();
        w.f33 = m.getF33();
        w.f34 = m.getF34();
        w.f35 = m.getF35();
        w.f36 = m.getF36();
        w.f37 = m.getF37();
        w.f38 = m.getF38();
        w.f39 = m.getF39();
        w.f40 = m.getF40();
        w.f41 = m.getF41();
        w.f42 = m.getF42();
        w.f43 = m.getF43();
        w.f44 = m.getF44();
        w.f45 = m.getF45();
        w.f46 = m.getF46();
        w.f47 = m.getF47();
        w.f48 = m.getF48();
        w.f49 = m.getF49();
        w.f50 = m.getF50();
        w.f51 = m.getF51();
        w.f52 = m.getF52();
        w.f53 = m.getF53();
        w.f54 = m.getF54();
        w.f55 = m.getF55();
        w.f56 = m.getF56();
        w.f57 = m.getF57();
        w.f58 = m.getF58();
        w.f59 = m.getF59();
        w.f60 = m.getF60();
        w.f61 = m.getF61();
        w.f62 = m.getF62();
        w.f63 = m.getF63();
        w.f64 = m.getF64();
        w.f65 = m.getF65();
        w.f66 = m.getF66();
        w.f67 = m.getF67();
        w.f68 = m.getF68();
        w.f69 = m.getF69();
        w.f70 = m.getF70();
        w.f71 = m.getF71();
        w.f72 = m.getF72();
        w.f73 = m.getF73();
        w.f74 = m.getF74();
        w.f75 = m.getF75();
        w.f76 = m.getF76();
        w.f77 = m.getF77();
        w.f78 = m.getF78();
        w.f79 = m.getF79();
        w.f80 = m.getF80();
        w.f81 = m.getF81();
        w.f82 = m.getF82();
        w.f83 = m.getF83();
        w.f84 = m.getF84();
        w.f85 = m.getF85();
        w.f86 = m.getF86();
        w.f87 = m.getF87();
        w.f88 = m.getF88();
        w.f89 = m.getF89();
        w.f90 = m.getF90();
        w.f91 = m.getF91();
        w.f92 = m.getF92();
        w.f93 = m.getF93();
        w.f94 = m.getF94();
        w.f95 = m.getF95();
        w.f96 = m.getF96();
        w.f97 = m.getF97();
        w.f98 = m.getF98();
        w.f99 = m.getF99();
        return w;
    }
}
