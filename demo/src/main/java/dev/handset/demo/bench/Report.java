package dev.handset.demo.bench;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Locale;

/** The benchmark's figures, all per frame, as JSON or as a table. */
public final class Report {
    private static final String ROW = "%-8s %6s  %9s %9s %9s %6s %7s  %9s %9s %9s %6s %7s%n";

    private final ObjectNode json = JsonNodeFactory.instance.objectNode();
    private final ObjectNode scenarios;

    Report(String renderer, Path pictures) {
        json.put("renderer", renderer);
        json.put("java", Runtime.version().toString());
        json.put("pictures", pictures.toString());
        scenarios = json.putObject("scenarios");
    }

    void add(Scenario scenario, Timings handset, Timings imgui) {
        ObjectNode figures = scenarios.putObject(scenario.jsonName());
        put(figures, "handset", handset);
        put(figures, "imgui", imgui);
        figures.put("speedup", rounded(imgui.medianMicros() / handset.medianMicros()));
        figures.put("frames", handset.frames());
    }

    void setFloor(Timings floor) {
        json.put("floor_us", rounded(floor.medianMicros()));
    }

    public String json() {
        return json.toPrettyString();
    }

    public String table() {
        StringBuilder out = new StringBuilder(
                json.get("renderer").asText() + ", Java " + json.get("java").asText() + "\n");
        out.append(
                "Microseconds a frame: the median to glFinish, its 99th percentile, and the CPU's part. Bytes are the mean.\n\n");
        out.append(String.format(
                Locale.ROOT,
                ROW,
                "",
                "speed",
                "Handset",
                "p99",
                "CPU",
                "draws",
                "bytes",
                "imgui",
                "p99",
                "CPU",
                "draws",
                "bytes"));
        for (var scenario : scenarios.properties()) {
            Object[] cells = new Object[12];
            cells[0] = scenario.getKey();
            cells[1] = scenario.getValue().get("speedup").asText() + "x";
            int cell = 2;
            for (String side : new String[] {"handset_", "imgui_"}) {
                for (String figure : new String[] {"us", "p99_us", "cpu_us", "draw_calls", "mean_bytes"}) {
                    cells[cell++] = String.format(
                            Locale.ROOT,
                            "%.1f",
                            scenario.getValue().get(side + figure).asDouble());
                }
            }
            out.append(String.format(Locale.ROOT, ROW, cells));
        }
        out.append("\nA bare textured quad of the panel's size: ")
                .append(json.get("floor_us").asText());
        return out.append("\nPictures of both sides: ")
                .append(json.get("pictures").asText())
                .toString();
    }

    private static void put(ObjectNode figures, String side, Timings timings) {
        figures.put(side + "_us", rounded(timings.medianMicros()));
        figures.put(side + "_p99_us", rounded(timings.slowMicros()));
        figures.put(side + "_cpu_us", rounded(timings.cpuMicros()));
        figures.put(side + "_draw_calls", rounded(timings.drawCalls()));
        figures.put(side + "_bytes", timings.medianBytes());
        figures.put(side + "_mean_bytes", rounded(timings.meanBytes()));
    }

    private static double rounded(double value) {
        return Math.round(value * 100) / 100.0;
    }
}
