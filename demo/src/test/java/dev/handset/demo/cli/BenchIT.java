package dev.handset.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class BenchIT {
    private static final List<String> SLIDERS =
            List.of("closed", "idle", "move", "slider", "scroll", "churn", "build", "rows10k");
    private static final List<String> OTHERS =
            List.of("tags", "plots", "kitplots", "icons", "table", "log", "phone", "tablet");

    @TempDir
    Path temporary;

    /** The counts are held here; the times are only required to be there. */
    @Test
    void itReportsEveryScenarioForBothSides() throws Exception {
        JsonNode report = report("--driver=real");
        JsonNode scenarios = report.get("scenarios");
        assertThat(scenarios.fieldNames())
                .toIterable()
                .containsExactlyElementsOf(
                        Stream.concat(SLIDERS.stream(), OTHERS.stream()).toList());
        assertThat(scenarios)
                .allMatch(each -> each.get("handset_us").asDouble() > 0
                        && each.get("imgui_us").asDouble() > 0);
        assertThat(SLIDERS)
                .extracting(name -> scenarios.get(name).get("handset_bytes").asLong())
                .containsOnly(0L);
        assertThat(SLIDERS)
                .extracting(
                        name -> scenarios.get(name).get("handset_draw_calls").asDouble())
                .containsExactly(0.0, 2.0, 2.0, 3.0, 3.0, 3.0, 0.0, 3.0);
        // What its back end saves, through both of LWJGL's ways to a function.
        assertThat(scenarios.at("/idle/imgui_gl_questions").asInt()).isEqualTo(18);
        assertThat(scenarios.at("/build/handset_gl_questions").asInt(-1)).isZero();
        assertThat(report.has("noop")).isFalse();
        String[] pictures = Path.of(report.get("pictures").asText()).toFile().list();
        assertThat(pictures).contains("handset.png", "imgui.png");
        for (String name : OTHERS) assertThat(pictures).contains(name + "-handset.png", name + "-imgui.png");
    }

    @Test
    void onMesaItAlsoReportsTheDriverThatDrawsNothing() throws Exception {
        JsonNode report = report("--only=idle");
        assumeTrue(report.get("renderer").asText().contains("llvmpipe"));
        assertThat(report.at("/noop/renderer").asText()).as("%s", report).isEqualTo("NOOP");
        assertThat(report.get("scenarios").fieldNames()).toIterable().containsExactly("idle");
        assertThat(report.at("/noop/scenarios").fieldNames()).toIterable().containsExactly("idle");
        assertThat(report.at("/noop/scenarios/idle/handset_us").asDouble()).isPositive();
    }

    private JsonNode report(String option) throws Exception {
        String jar = System.getProperty("handset.jar");
        try (Running bench = new Running(
                List.of("-Djava.io.tmpdir=" + temporary, "-jar", jar, "bench", "--json", "--seconds=0.05", option))) {
            assertThat(bench.exitStatus()).as("%s", bench.err()).isZero();
            return new ObjectMapper().readTree(String.join("\n", bench.out()));
        }
    }
}
