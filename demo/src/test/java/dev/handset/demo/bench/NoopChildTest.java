package dev.handset.demo.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handset.demo.DemoFailure;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;

class NoopChildTest {
    static final class Failing {
        private Failing() {}

        public static void main(String[] args) {
            System.err.println("error: no luck with GALLIUM_NOOP=" + System.getenv("GALLIUM_NOOP"));
            System.exit(3);
        }
    }

    @Test
    void aChildThatFailsGivesItsStatusAndCause() {
        assertThatThrownBy(() -> NoopChild.run(Failing.class, Set.of(Scenario.IDLE), 1))
                .isInstanceOf(DemoFailure.class)
                .hasMessageEndingWith("ended with status 3: no luck with GALLIUM_NOOP=1");
    }

    @Test
    void theReportKeepsTheRealFiguresBesideTheCause() {
        Report report = new Report();
        report.setReal(new Figures().json("Some GPU"), Path.of("pictures"));
        report.setNoopError("no luck");
        assertThat(report.table()).contains("Some GPU").endsWith("No second table: no luck");
        assertThat(report.json()).contains("\"scenarios\"", "\"error\" : \"no luck\"");
    }
}
