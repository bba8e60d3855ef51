package dev.handset.rehearsal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In a game, a script that has lost its way only ends early, and nobody would know. */
class ScriptTest {
    @ParameterizedTest
    @ValueSource(strings = {"en", "ar"})
    void itFindsItsWayToTheEnd(String language) {
        AtomicInteger frames = new AtomicInteger();
        Script.play(language, frames::incrementAndGet);
        assertThat(frames.get()).isGreaterThan(200);
    }

    @Test
    void itCanBeStoppedBetweenFrames() {
        assertThatThrownBy(() -> Script.play("en", () -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }
}
