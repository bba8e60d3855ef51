package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.element.Role;
import dev.handset.testing.Widget;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HudIconsTest extends OverlayFixture {
    @ParameterizedTest
    @ValueSource(ints = {9, 20, 60})
    void everyIconCanBeClickedAtTheLargestScaleInTheSmallestWindow(int count) {
        List<App> apps = new ArrayList<>();
        for (int i = 0; i < count; i++) apps.add(App.panel("App " + i, 160, 80, ui -> ui.label("Hello")));
        apps.forEach(depot::add);
        setOwn("Scale", "4");
        harness.resize(800, 600);

        for (int i : new int[] {0, count / 2, count - 1}) {
            Widget icon = harness.find(Role.BUTTON, "App " + i);
            assertThat(icon.centerX()).isBetween(0, 800);
            assertThat(icon.centerY()).isBetween(340, 600);
            harness.click(Role.BUTTON, "App " + i);
            assertThat(apps.get(i).isOpen()).isTrue();
            apps.get(i).close();
            harness.settle();
        }
        assertThat(harness.click("Phone").shows("Search")).isTrue();
    }
}
