package dev.handset.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** What scripts/test installs on Debian. Where it is missing a test is skipped, or fails under {@code CI=true}. */
public final class Installed {
    private Installed() {}

    public static Path file(String path) {
        boolean present = Files.exists(Path.of(path));
        if ("true".equals(System.getenv("CI"))) {
            assertThat(present).as(path + " is installed").isTrue();
        }
        assumeTrue(present, path + " is not installed");
        return Path.of(path);
    }

    /** One of fonts-noto-core or fonts-noto-color-emoji. */
    public static Path noto(String name) {
        return file("/usr/share/fonts/truetype/noto/Noto" + name + ".ttf");
    }
}
