package dev.orecord.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Draws the headline ratios as bars on a logarithmic scale, to either side of 1. */
final class Chart {
    /** Relative to this module, where Maven starts the benchmarks. */
    static final Path RESULTS = Path.of("target", "headline.tsv");

    private static final Path PICTURE = Path.of("..", "..", "docs", "speed.svg");
    private static final List<String> COLOURS = List.of("#1b6ca8", "#7db8e3", "#c2571a", "#f0ad7e");
    private static final int ONE = 240;
    private static final int PER_DOUBLING = 70;
    private static final int BAR = 14;

    private Chart() {}

    static void draw() throws IOException {
        List<String[]> rows = Files.readAllLines(RESULTS).stream()
                .map(line -> line.split("\t", -1))
                .toList();
        int bottom = top(rows.size());
        StringBuilder svg = new StringBuilder();
        add(
                svg,
                "<svg xmlns='http://www.w3.org/2000/svg' width='760' height='%d' font-family='sans-serif' font-size='12'>",
                bottom + 24);
        add(svg, "<rect width='100%%' height='100%%' fill='white'/>");
        add(
                svg,
                "<text x='12' y='22' font-size='15'>The peer's time divided by ORecord's (above 1, ORecord is faster)</text>");
        for (double tick = 0.5; tick <= 64; tick *= 2) {
            add(svg, "<path d='M%d 56V%d' stroke='%s'/>", x(tick), bottom, tick == 1 ? "black" : "#ddd");
            add(
                    svg,
                    "<text x='%d' y='%d' text-anchor='middle'>%s</text>",
                    x(tick),
                    bottom + 16,
                    BigDecimal.valueOf(tick).stripTrailingZeros().toPlainString());
        }
        for (int i = 0; i < rows.size(); i++) {
            double ratio = Double.parseDouble(rows.get(i)[2]);
            String colour = COLOURS.get(i % COLOURS.size());
            add(
                    svg,
                    "<rect x='%d' y='%d' width='%d' height='%d' fill='%s'/>",
                    Math.min(ONE, x(ratio)),
                    top(i),
                    Math.abs(x(ratio) - ONE),
                    BAR - 1,
                    colour);
            add(svg, "<text x='%d' y='%d'>%s</text>", Math.max(ONE, x(ratio)) + 4, top(i) + 11, Table.format(ratio));
            if (i % COLOURS.size() == 0) {
                add(svg, "<text x='12' y='%d' font-size='14'>%s</text>", top(i) + 2 * BAR + 4, rows.get(i)[0]);
            }
            if (i < COLOURS.size()) {
                add(svg, "<rect x='%d' y='34' width='12' height='12' fill='%s'/>", ONE + 120 * i, colour);
                add(svg, "<text x='%d' y='45'>%s</text>", ONE + 120 * i + 16, rows.get(i)[1]);
            }
        }
        Files.writeString(PICTURE, svg + "</svg>\n");
    }

    private static int top(int row) {
        return 62 + row * BAR + row / COLOURS.size() * BAR;
    }

    private static int x(double ratio) {
        return ONE + (int) Math.round(PER_DOUBLING * Math.log(ratio) / Math.log(2));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void add(StringBuilder svg, String format, Object... arguments) {
        svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
    }
}
