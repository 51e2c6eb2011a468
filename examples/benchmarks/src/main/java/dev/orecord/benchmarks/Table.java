package dev.orecord.benchmarks;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.stream.Stream;

/** Prints results as a Markdown table. */
final class Table {
    Table(Object... headings) {
        System.out.println();
        row(headings);
        System.out.println("|---".repeat(headings.length) + "|");
    }

    void row(Object... cells) {
        System.out.println(Stream.of(cells).map(Table::format).collect(joining(" | ", "| ", " |")));
    }

    /** No more digits than the machine's noise leaves meaning in. */
    static String format(Object cell) {
        if (cell instanceof Double number) {
            return String.format(Locale.ROOT, number >= 10 || number < 0.005 ? "%,.0f" : "%.2f", number);
        }
        return cell instanceof Number count ? String.format(Locale.ROOT, "%,d", count.longValue()) : cell.toString();
    }
}
