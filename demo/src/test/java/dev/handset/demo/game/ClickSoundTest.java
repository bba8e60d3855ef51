package dev.handset.demo.game;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.demo.cli.Running;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClickSoundTest {
    private static final int WAVE_HEADER_BYTES = 128;

    @TempDir
    Path folder;

    public static void main(String[] args) throws InterruptedException {
        try (ClickSound click = new ClickSound()) {
            click.play();
            if (click.audible()) Thread.sleep(500);
        }
    }

    private Running click(Map<String, String> environment) throws Exception {
        return Running.java(
                folder,
                environment,
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                ClickSoundTest.class.getName());
    }

    @Test
    void withOrWithoutADeviceNothingIsPrinted() throws Exception {
        try (Running child = click(Map.of())) {
            assertThat(child.exitStatus()).isZero();
            assertThat(child.err()).isEmpty();
        }
    }

    @Test
    void aDeviceGetsOneShortSound() throws Exception {
        Path settings = Files.writeString(
                folder.resolve("openal.ini"),
                "[general]\nsample-type=int16\nchannels=mono\nfrequency=44100\n[wave]\nfile=click.wav\n");
        try (Running child = click(Map.of("ALSOFT_DRIVERS", "wave", "ALSOFT_CONF", settings.toString()))) {
            assertThat(child.exitStatus()).isZero();
        }
        ShortBuffer heard = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("click.wav")))
                .position(WAVE_HEADER_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        long loud = IntStream.range(0, heard.limit())
                .filter(i -> Math.abs(heard.get(i)) > 500)
                .count();
        assertThat(loud).isBetween(100L, 2000L);
    }
}
