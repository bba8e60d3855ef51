package dev.handset.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainCommentsTest extends InFolder {
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            '[A]|# 0 is off|; 4 is bright'          ~ 0 is off|4 is bright
            '[A]|; 0 = off, 1 = on'                 ~ 0 = off, 1 = on
            '[A]|# true = it glows in the dark'     ~ true = it glows in the dark
            '[A]|# How bright|#Glow = 3'            ~ How bright
            '[A]|# How bright|# Default value: 2'   ~ How bright
            '[A]|# ---- Look ----|# How bright'     ~ How bright
            '[A]|#########|# Look|#########'        ~ ''
            '[A]|# How loud|; Volume = 3'           ~ ''
            '[A]|# How loud|# Max volume = 3'       ~ ''
            '[A]|# About the section|'              ~ ''
            '[A]|# A note|## How bright'            ~ How bright
            '# Glowing config file|# by Sam'        ~ ''
            '#Tue Mar 05 10:11:12 CET 2024'         ~ ''
            '# How bright'                          ~ How bright
            """)
    void theCommentsAboveAnEntryDescribeItAndStay(String above, String description) throws IOException {
        String text = (above + "|Glow = 0|").replace("|", "\r\n");
        Files.writeString(folder.resolve("mod.cfg"), text);
        Entry<?> glow = start().entry("mod", above.startsWith("[") ? "A" : "", "Glow");

        assertThat(glow.description()).isEqualTo(description.replace('|', '\n'));
        assertThat(glow.config().entries()).containsExactly(glow);
        glow.setText("4");
        assertThat(game.saved("mod.cfg")).isEqualTo(text.replace("Glow = 0", "Glow = 4"));
    }

    @Test
    void aModMayStillBeginAKeyWithASemicolon() {
        start().mod().bind("A", ";Odd", 1).set(2);
        stop();

        assertThat(start().mod().bind("A", ";Odd", 1).get()).isEqualTo(2);
    }

    @Test
    void aRowThatHidesKeepsItsTypeAndItsValue() {
        BoolEntry fog = start().mod().bind("A", "Fog", false);
        IntEntry density = game.mod()
                .bind("A", "Density", 3)
                .dependsOn(fog)
                .hideWhenDisabled()
                .range(0, 9);

        assertThat(density.hidesWhenDisabled()).isTrue();
        assertThat(density.enabled()).isFalse();
        density.set(4);
        fog.set(true);
        assertThat(density.enabled()).isTrue();
        assertThat(game.saved("mod.cfg")).contains("Density = 4").doesNotContain("Handset:");
    }
}
