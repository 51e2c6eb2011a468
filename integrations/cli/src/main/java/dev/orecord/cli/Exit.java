package dev.orecord.cli;

/** The exit codes, which {@link Main} describes. */
enum Exit {
    SUCCESS(0),
    DAMAGED(1),
    USAGE(2),
    INPUT(3),
    DATABASE(4),
    OUTPUT(5),
    BUG(70);

    final int code;

    Exit(int code) {
        this.code = code;
    }
}
