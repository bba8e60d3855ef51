package dev.handset.demo.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The figures of both drivers, as JSON or as tables. */
public final class Report {
    private static final String ROW = "%-8s %6s" + "  %9s %9s %9s %6s %7s %5s".repeat(2) + "%n";
    private static final List<String> FIGURES = List.of("us", "p99_us", "cpu_us", "draw_calls", "mean_bytes");

    private final ObjectNode json = JsonNodeFactory.instance.objectNode();

    Report() {
        json.put("java", Runtime.version().toString());
    }

    void setReal(ObjectNode figures, Path pictures) {
        json.put("pictures", pictures.toString()).setAll(figures);
    }

    void setNoop(JsonNode figures) {
        json.set("noop", figures);
    }

    void setNoopError(String cause) {
        json.putObject("noop").put("error", cause);
    }

    public String json() {
        return json.toPrettyString();
    }

    public String table() {
        StringBuilder out = new StringBuilder("""
                Microseconds a frame: the median to glFinish, its 99th percentile, and the CPU's part. Bytes are the mean.
                "Asks" are a frame's calls of glGet* and glIs*.
                """);
        if (json.has("scenarios")) {
            table(out, json.get("renderer").asText(), json);
            out.append("\nA bare textured quad of the slider panel's size: ")
                    .append(json.get("floor_us").asText());
            out.append("\nPictures of both sides: ")
                    .append(json.get("pictures").asText())
                    .append('\n');
        }
        JsonNode noop = json.path("noop");
        if (noop.has("scenarios")) table(out, "Mesa's driver that draws nothing", noop);
        if (noop.has("error")) {
            out.append("\nNo second table: ").append(noop.get("error").asText());
        }
        return out.toString().stripTrailing();
    }

    private void table(StringBuilder out, String driver, JsonNode figures) {
        out.append('\n')
                .append(driver)
                .append(", Java ")
                .append(json.get("java").asText())
                .append("\n\n");
        List<String> cells = new ArrayList<>(List.of("", "speed"));
        for (String side : List.of("Handset", "imgui")) {
            cells.addAll(List.of(side, "p99", "CPU", "draws", "bytes", "asks"));
        }
        out.append(String.format(Locale.ROOT, ROW, cells.toArray()));
        for (var scenario : figures.get("scenarios").properties()) {
            JsonNode row = scenario.getValue();
            cells = new ArrayList<>(
                    List.of(scenario.getKey(), row.get("speedup").asText() + "x"));
            for (String side : List.of("handset_", "imgui_")) {
                for (String figure : FIGURES) {
                    cells.add(String.format(
                            Locale.ROOT, "%.1f", row.get(side + figure).asDouble()));
                }
                cells.add(row.get(side + "gl_questions").asText());
            }
            out.append(String.format(Locale.ROOT, ROW, cells.toArray()));
        }
    }
}
