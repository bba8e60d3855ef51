package dev.handset.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handset.value.BadValueException;
import dev.handset.value.Color;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ThemeTest {
    static List<Theme> builtIn() {
        return Theme.builtIn();
    }

    /** WCAG 2's formula, written apart from the one under test. */
    private static double contrast(int a, int b) {
        return (Math.max(luminance(a), luminance(b)) + 0.05) / (Math.min(luminance(a), luminance(b)) + 0.05);
    }

    private static double luminance(int rgb) {
        double[] weights = {0.0722, 0.7152, 0.2126};
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            double c = ((rgb >> 8 * i) & 255) / 255.0;
            sum += weights[i] * (c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4));
        }
        return sum;
    }

    private static Theme withText(String text) {
        return Theme.of("Test", "Tests", "000", "fff", "fff", text, "fff", "fff", "00f", "00f");
    }

    @Test
    void thereAreLightAndDarkThemesAndTheDefaultIsDark() {
        assertThat(Theme.builtIn()).extracting(Theme::id).doesNotHaveDuplicates();
        assertThat(Theme.builtIn()).filteredOn(Theme::dark).hasSizeGreaterThanOrEqualTo(5);
        assertThat(Theme.builtIn()).filteredOn(theme -> !theme.dark()).hasSizeGreaterThanOrEqualTo(5);
        assertThat(Theme.builtIn().get(0).dark()).isTrue();
    }

    @ParameterizedTest
    @MethodSource("builtIn")
    void textIsReadableOnEverySurface(Theme theme) {
        int text = theme.argb(Channel.TEXT);
        for (Channel surface : List.of(Channel.BODY, Channel.HEADER, Channel.BUTTON)) {
            assertThat(contrast(text, theme.argb(surface))).isGreaterThanOrEqualTo(4.5);
            assertThat(contrast(theme.dimText(), theme.argb(surface)))
                    .isGreaterThanOrEqualTo(4.5)
                    .isLessThan(contrast(text, theme.argb(surface)) * 0.75);
        }
        assertThat(contrast(text, theme.argb(Channel.BUTTON_HOVER))).isGreaterThanOrEqualTo(4.5);
        for (Channel surface : Channel.values()) {
            assertThat(contrast(theme.textOn(surface), theme.argb(surface))).isGreaterThanOrEqualTo(4.5);
        }
        assertThat(theme.contrastProblems()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("builtIn")
    void controlsAndAccentStandOutFromCards(Theme theme) {
        int card = theme.argb(Channel.HEADER);
        assertThat(contrast(theme.argb(Channel.SYSTEM), card)).isGreaterThanOrEqualTo(3);
        assertThat(contrast(theme.argb(Channel.BUTTON), card)).isGreaterThanOrEqualTo(1.25);
        assertThat(luminance(card)).isGreaterThan(luminance(theme.argb(Channel.BODY)));
    }

    @Property(seed = "17", tries = 300)
    void textOnAnySurfaceIsReadable(@ForAll int surface, @ForAll int text, @ForAll Channel channel) {
        Theme theme = withText("000")
                .with(Channel.TEXT, new Color(text | 0xff000000))
                .with(channel, new Color(surface | 0xff000000));
        assertThat(contrast(theme.textOn(channel), theme.argb(channel))).isGreaterThanOrEqualTo(4.5);
    }

    @Test
    void poorContrastIsReportedFromJustBelowTheLimit() {
        assertThat(withText("767676").contrastProblems()).isEmpty();
        assertThat(withText("777777").contrastProblems())
                .hasSize(4)
                .contains("text on body has contrast 4.4:1, below 4.5:1");
    }

    @Test
    void translucentTextIsJudgedAsItIsSeen() {
        assertThat(withText("00000040").contrastProblems()).hasSize(4);
    }

    @Test
    void hexTakesThreeSixOrEightDigitsInEitherCase() {
        assertThat(List.of("#aBc", "AABBCC", "#aabbccff"))
                .allSatisfy(hex -> assertThat(withText(hex).argb(Channel.TEXT)).isEqualTo(0xffaabbcc));
    }

    @Test
    void aBadColourOrNameNamesItsField() {
        assertThatThrownBy(() -> withText("#12345"))
                .isInstanceOf(BadValueException.class)
                .hasMessageStartingWith("text: ")
                .hasMessageContaining("#12345");
        assertThatThrownBy(() -> withText("000").renamed(" ", "Tests")).hasMessageStartingWith("name: ");
        assertThatThrownBy(() -> withText("000").renamed("Test", "a\nb")).hasMessageStartingWith("author: ");
    }
}
