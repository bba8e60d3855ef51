package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.config.FloatEntry;
import dev.handset.element.Role;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TabletTest extends PackFixture {
    private Widget body() {
        return harness.find(Role.HANDLE, "Move the phone");
    }

    private String layout() {
        return entry(mods.handset().guid(), "Interface", "Layout").text();
    }

    @Test
    void oneButtonUnfoldsItWhereThePageWas() {
        assertThat(layout()).isEqualTo("Phone");
        openAtlas();
        harness.click("Sections").click(moon(30)).click("Unfold into a tablet");
        assertThat(layout()).isEqualTo("Tablet");
        assertThat(shown(Role.TOGGLE)).startsWith("Switch 30.0").hasSizeGreaterThanOrEqualTo(12);
        assertThat(harness.hover("Switch 30.3").shows("About 30.3")).isTrue();
        assertThat(harness.layoutFlaws()).isEmpty();

        assertThat(shown(Role.OPTION)).contains(moon(30));

        harness.click(Role.OPTION, moon(28));
        assertThat(shown(Role.TOGGLE)).startsWith("Switch 28.0");
        harness.click("Fold into a phone");
        assertThat(shown(Role.TOGGLE)).startsWith("Switch 28.0").hasSizeLessThan(12);
    }

    @Test
    void unfoldedAtTheTopOfAPageItListsThatSection() {
        openAtlas();
        harness.click("Unfold into a tablet");
        assertThat(shown(Role.OPTION)).contains(moon(0), moon(12));
    }

    @ParameterizedTest
    @CsvSource({"Corner, 1", "Other corner, -1"})
    void aCornerUnfoldsResizesAndFolds(String corner, int outwards) throws IOException {
        harness.press(Key.O);
        Widget phone = body();
        harness.drag(corner, outwards * 50, 0);
        assertThat(layout()).isEqualTo("Tablet");
        Widget whole = body();
        harness.drag(corner, outwards * -200, -100);
        assertThat(body().width()).isBetween(whole.width() - 201, whole.width() - 199);
        assertThat(body().y()).isBetween(whole.y() - 1, whole.y() + 1);
        Widget smaller = body();

        restart();
        harness.resize(1280, 720).press(Key.O);
        assertThat(List.of(body().x(), body().width(), body().height()))
                .containsExactly(smaller.x(), smaller.width(), smaller.height());
        harness.drag(corner, outwards * -500, 0);
        assertThat(layout()).isEqualTo("Phone");
        assertThat(List.of(body().x(), body().width())).containsExactly(phone.x(), phone.width());
    }

    @ParameterizedTest
    @CsvSource({"LEFT, UP, DOWN, ENTER, ESCAPE", "PAD_LEFT, PAD_UP, PAD_DOWN, PAD_A, PAD_B"})
    void bothPanesWorkWithNoPointer(Key left, Key up, Key down, Key press, Key back) {
        setOwn("Layout", "Tablet");
        harness.press(Key.O).press(down);
        assertThat(focus()).isEqualTo("Mods");
        harness.press(left);
        moveTo("Atlas", up);
        harness.press(press);
        assertThat(focus()).isEqualTo("Switch 0.0");
        harness.press(down);
        assertThat(harness.shows("About 0.1")).isTrue();
        harness.press(left);
        moveTo(moon(4), down);
        harness.press(press);
        assertThat(focus()).isEqualTo("Switch 4.0");
        harness.press(back);
        assertThat(focus()).isEqualTo("Atlas");
    }

    @ParameterizedTest
    @CsvSource({
        "800, 600, 1, '9999, 1e30', en",
        "3840, 2160, 1, '-5, 0', de",
        "800, 600, 4, '800, 500', en",
        "1280, 720, 1.5, '720, 400', ar"
    })
    void itFitsAnyWindowScaleAndStoredSize(int width, int height, String scale, String size, String language) {
        setOwn("Layout", "Tablet");
        openAtlas();
        entry(mods.handset().guid(), "Sizes", "Tablet").setText(size);
        setOwn("Scale", scale);
        setOwn("Language", language);
        harness.resize(width, height);
        assertThat(harness.layoutFlaws()).isEmpty();
        assertThat(shown(Role.TOGGLE)).isNotEmpty();
        assertThat(harness.widgets()).allMatch(widget -> widget.x() >= 0 && widget.x() + widget.width() <= width);
        assertThat(noticeTexts()).isEmpty();
    }

    @Test
    void enterOnAResultTakesTheFocusToItsRowAndTheClosestNameIsFirst() {
        config.bind("Level", "Manual mod names", false);
        config.bind("Level", "Manual level names", false);
        setOwn("Layout", "Tablet");
        harness.press(Key.O)
                .press(Key.LEFT_CONTROL, Key.F)
                .type("garden manual level names")
                .press(Key.ENTER);
        assertThat(focus()).isEqualTo("Manual level names");
        harness.press(Key.LEFT_CONTROL, Key.F).type("atlas").press(Key.ENTER).press(Key.END);
        assertThat(focus()).isEqualTo("Switch 67.14");
    }

    @Test
    void aProgramWrittenForThePhoneFindsItsWay() {
        FloatEntry speed = config.bind("Movement", "Speed", 3f).range(0f, 10f);
        setOwn("Layout", "Tablet");
        harness.press(Key.O).click(depot.name()).slide("Speed", 0.5);
        assertThat(speed.get()).isEqualTo(5);
    }
}
