package dev.orecord.runtime.internal;

import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.EncodeException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A failure on its way up to the codec, which turns it into a public exception. Each level that it passes adds its
 * step of the path, so keeping track of the path costs nothing while all goes well.
 */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int STEPS_SHOWN_AT_EACH_END = 12;
    private static final int LONGEST_QUOTE = 80;

    private String problem;
    private int position = -1;

    /** Innermost first. */
    private final transient List<String> steps = new ArrayList<>();

    /** The objects passed, each with the number of steps inside it. Only for a write that went too deep. */
    private transient @Nullable IdentityHashMap<Object, Integer> passed;

    private int stepsInsideCycle = -1;

    private Fault(String problem, @Nullable Throwable cause) {
        super(null, cause, false, false);
        this.problem = problem;
    }

    public static Fault of(String problem) {
        return new Fault(problem + ".", null);
    }

    public static Fault expected(String expected, String found) {
        return of("expected " + expected + ", found " + found);
    }

    /** Wraps what a constructor, accessor or adapter threw. */
    public static Fault thrownBy(String who, Exception cause) {
        return cause instanceof Fault fault ? fault : new Fault(who + " threw " + cause, cause);
    }

    public static Fault tooDeep(int maxDepth) {
        Fault fault = expected("at most " + maxDepth + " levels of nesting", "more")
                .remedy("If the data is sound, raise Limits.withMaxDepth.");
        fault.passed = new IdentityHashMap<>();
        return fault;
    }

    public static Fault tooLarge(int maxBytes, String found) {
        return expected("a record of at most " + maxBytes + " bytes", found)
                .remedy("If the data is sound, raise Limits.withMaxBytes.");
    }

    /** The fault that stands for whatever ended a read or a write. */
    public static Fault from(Throwable thrown) {
        return from("the value", thrown);
    }

    public static Fault from(String who, Throwable thrown) {
        return thrown instanceof Exception exception
                ? thrownBy(who, exception)
                : of("the nesting is too deep for this thread's stack")
                        .remedy("Lower Limits.withMaxDepth, or give the thread a larger stack.");
    }

    /** Text from a record, cut short and with no control character that could reach a log or a terminal. */
    public static String quote(String text) {
        return '"' + printable(text) + '"';
    }

    private static String printable(String text) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTE); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                out.append(c);
            }
        }
        return text.length() > LONGEST_QUOTE ? out + "..." : out.toString();
    }

    public Fault remedy(String remedy) {
        problem += " " + remedy;
        return this;
    }

    /** Places the fault at an index of the input, unless it is placed already. */
    public Fault at(int index) {
        if (position < 0) {
            position = index;
        }
        return this;
    }

    /** Places the fault at the start of a value, in place of an index into a decoded copy of it. */
    public Fault moveTo(int index) {
        position = index;
        return this;
    }

    public Fault inField(String name) {
        steps.add("." + printable(name));
        return this;
    }

    public Fault inItem(int index) {
        steps.add("[" + index + "]");
        return this;
    }

    public Fault inKey(@Nullable Object key) {
        steps.add("[" + quote(String.valueOf(key)) + "]");
        return this;
    }

    /** Notes an object that was being written. One that is passed twice shows that the depth came from a cycle. */
    public Fault inside(Object value) {
        if (passed != null) {
            Integer inner = passed.put(value, steps.size());
            if (inner != null) {
                stepsInsideCycle = inner;
            }
        }
        return this;
    }

    /**
     * The public exception for a read.
     *
     * @param recordStart the index of the record's first byte
     */
    public DecodeException whileReading(String root, int recordStart) {
        return new DecodeException(path(root, 0), Math.max(position - recordStart, 0), problem, getCause());
    }

    public EncodeException whileWriting(String root) {
        if (stepsInsideCycle < 0) {
            return new EncodeException(path(root, 0), problem, getCause());
        }
        return new EncodeException(
                path(root, stepsInsideCycle),
                "found a cycle, which this format cannot store: the value holds itself. "
                        + "Mark the back reference with @OIgnore, or store a Rid in its place.",
                null);
    }

    private String path(String root, int innermost) {
        StringBuilder path = new StringBuilder(root);
        for (int i = steps.size() - 1; i >= innermost; i--) {
            int fromRoot = steps.size() - 1 - i;
            if (fromRoot < STEPS_SHOWN_AT_EACH_END || i - innermost < STEPS_SHOWN_AT_EACH_END) {
                path.append(steps.get(i));
            } else if (fromRoot == STEPS_SHOWN_AT_EACH_END) {
                path.append("(...)");
            }
        }
        return path.toString();
    }

    @Override
    public String getMessage() {
        return problem;
    }
}
