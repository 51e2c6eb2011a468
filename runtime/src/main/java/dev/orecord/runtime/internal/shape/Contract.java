package dev.orecord.runtime.internal.shape;

/** Keeps code from one version of the processor from running on a runtime that would misunderstand it. */
public final class Contract {
    /** Raised with each change to the internal packages that code generated earlier could notice. */
    public static final int REVISION = 1;

    private Contract() {}

    public static void require(int revision, Class<?> javaClass) {
        if (revision != REVISION) {
            throw new IllegalStateException("The serializer of " + javaClass.getName()
                    + " comes from an orecord-processor that does not match this orecord-runtime (revision "
                    + revision + " against " + REVISION + "). Use one version of both, and compile the class again.");
        }
    }
}
