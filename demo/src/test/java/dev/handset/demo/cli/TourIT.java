package dev.handset.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TourIT {
    @Test
    void itWritesADifferentPictureOfEveryScreenAndLeavesTheConfigAlone(@TempDir Path config, @TempDir Path out)
            throws Exception {
        Path own = Files.writeString(config.resolve("handset.cfg"), "[Interface]\nLanguage = de\n[Keys]\nPhone = P\n");
        try (Running tour =
                Running.demo("tour", "--out", out.resolve("new"), "--size", "800x600", "--config-dir", config)) {
            assertThat(tour.exitStatus()).as("%s", tour.err()).isZero();
            List<ByteBuffer> pictures = new ArrayList<>();
            for (String file : tour.out()) pictures.add(ByteBuffer.wrap(Files.readAllBytes(Path.of(file))));
            assertThat(pictures).hasSizeGreaterThan(25).allMatch(png -> png.getInt(16) == 800 && png.getInt(20) == 600);
            assertThat(pictures.stream().distinct()).hasSameSizeAs(pictures);
        }
        assertThat(config.toFile().list()).containsExactly("handset.cfg");
        assertThat(own).hasContent("[Interface]\nLanguage = de\n[Keys]\nPhone = P\n");
    }
}
