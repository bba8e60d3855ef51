package dev.handset.demo.bench;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** What was measured on one driver, all per frame. */
final class Figures {
    private final ObjectNode scenarios = JsonNodeFactory.instance.objectNode();
    private double floorMicros;

    void add(Scenario scenario, Timings handset, Timings imgui) {
        ObjectNode figures = scenarios.putObject(scenario.toString());
        put(figures, "handset", handset);
        put(figures, "imgui", imgui);
        figures.put("speedup", rounded(imgui.medianMicros() / handset.medianMicros()));
        figures.put("frames", handset.frames());
    }

    void setQuestions(Scenario scenario, int handset, int imgui) {
        scenarios
                .withObjectProperty(scenario.toString())
                .put("handset_gl_questions", handset)
                .put("imgui_gl_questions", imgui);
    }

    void setFloor(Timings floor) {
        floorMicros = floor.medianMicros();
    }

    ObjectNode json(String renderer) {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("renderer", renderer);
        json.set("scenarios", scenarios);
        return json.put("floor_us", rounded(floorMicros));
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
