package dev.orecord.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;

/** Prints a record as JSON, in ASCII so that it is safe on any terminal and in any encoding. */
final class JsonDump {
    private static final Gson GSON = new GsonBuilder()
            .serializeNulls()
            .disableHtmlEscaping()
            .setPrettyPrinting()
            .create();

    private JsonDump() {}

    static void print(Inspection inspection, PrintWriter out) throws IOException {
        JsonWriter json = GSON.newJsonWriter(new EscapingWriter(out, US_ASCII));
        json.beginObject();
        json.name("format").value(inspection.format().name());
        json.name("input").value(inspection.origin());
        json.name("length").value(inspection.sheet().bytes.length);
        GSON.toJson(inspection.root().json, json.name("record"));
        json.name("problems").beginArray();
        for (Findings.Problem problem : inspection.findings().problems()) {
            json.beginObject();
            json.name("offset").value(problem.offset());
            json.name("path").value(problem.path());
            json.name("message").value(problem.message());
            json.endObject();
        }
        json.endArray();
        GSON.toJson(GSON.toJsonTree(inspection.findings().notes()), json.name("notes"));
        ranges(inspection.sheet(), json.name("ranges"));
        json.endObject().flush();
        out.println();
    }

    private static void ranges(Sheet sheet, JsonWriter json) throws IOException {
        json.beginArray();
        for (Sheet.Range range : sheet.ranges()) {
            json.beginObject();
            json.name("offset").value(range.start());
            json.name("length").value(range.end() - range.start());
            json.name("depth").value(range.depth());
            json.name("meaning").value(range.meaning());
            Sheet expanded = range.expanded();
            if (expanded != null) {
                ranges(expanded, json.name("expanded"));
            }
            json.endObject();
        }
        json.endArray();
    }
}
