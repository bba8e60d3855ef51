package dev.handset.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class BenchIT {
    /** The counts are held here; the times are only required to be there. */
    @Test
    @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
    void itReportsEveryScenarioForBothSides(@TempDir Path temporary) throws Exception {
        String jar = System.getProperty("handset.jar");
        try (Running bench =
                new Running(List.of("-Djava.io.tmpdir=" + temporary, "-jar", jar, "bench", "--json", "--quick"))) {
            assertThat(bench.exitStatus()).as("%s", bench.err()).isZero();
            JsonNode report = new ObjectMapper().readTree(String.join("\n", bench.out()));
            JsonNode scenarios = report.get("scenarios");
            assertThat(scenarios.fieldNames())
                    .toIterable()
                    .containsExactly("closed", "idle", "move", "slider", "scroll", "churn", "build", "rows10k");
            assertThat(scenarios)
                    .allMatch(each -> each.get("handset_us").asDouble() > 0
                            && each.get("imgui_us").asDouble() > 0);
            assertThat(scenarios.findValues("handset_bytes"))
                    .extracting(JsonNode::asLong)
                    .containsOnly(0L);
            assertThat(scenarios.findValues("handset_draw_calls"))
                    .extracting(JsonNode::asDouble)
                    .containsExactly(0.0, 2.0, 2.0, 3.0, 3.0, 3.0, 0.0, 3.0);
            assertThat(Path.of(report.get("pictures").asText()).toFile().list())
                    .containsOnly("handset.png", "imgui.png");
        }
    }
}
