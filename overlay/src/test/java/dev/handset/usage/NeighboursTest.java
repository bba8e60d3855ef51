package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.app.Bundle;
import dev.handset.command.Sender;
import dev.handset.depot.Depot;
import dev.handset.element.Role;
import dev.handset.host.Notice;
import dev.handset.value.Key;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** One mod does not harm another. */
class NeighboursTest extends OverlayFixture {
    private Depot mod(String name) {
        Depot mod = mods.depot("test." + name, name);
        mod.add(Bundle.of("en", Map.of("title", name + " title", "say", name + " says")));
        mod.add(App.hud("hud", ui -> ui.label(ui.translate("say"))));
        return mod;
    }

    @Test
    void aModsOwnTextComesFirstWhereverItIsShown() {
        List<String> replies = new ArrayList<>();
        for (String name : List.of("radar", "shop")) {
            Depot mod = mod(name);
            mod.add(App.panel("title", 200, 200, ui -> {}));
            mod.config().bind("General", "Loud", true).label("say");
            mod.command(name).runs(call -> {
                call.reply("say");
                call.fail("title");
            });
        }
        harness.settle();
        assertThat(labels()).contains("radar says", "shop says", "radar title", "shop title");
        mods.commands().execute("/radar", Sender.local("Me", reply -> replies.add(reply.text())));
        assertThat(replies).containsExactly("radar says", "radar title");
        harness.press(Key.O);
        assertThat(labels()).filteredOn("radar title"::equals).hasSizeGreaterThan(1);
        harness.press(Key.LEFT_CONTROL, Key.F).type("loud").find(Role.TOGGLE, "radar says");
        mods.find("test.radar").orElseThrow().notify(Notice.info("title").withAction("say", () -> {}));
        harness.settle().find(Role.BUTTON, "radar says");
        assertThat(noticeTexts()).containsExactly("radar title");
    }

    @Test
    void aPackTranslatesAModButARivalDoesNot() {
        mod("radar");
        mod("shop").add(Bundle.of("de", Map.of("say", "Laden sagt")));
        setOwn("Language", "de");
        assertThat(labels()).contains("radar says", "Laden sagt");
        depot.add(Bundle.of("de", Map.of("say", "Paket sagt", "dock.phone", "Handy")));
        harness.settle();
        assertThat(labels()).contains("Paket sagt", "Laden sagt", "Handy").doesNotContain("radar says");
    }

    @Test
    void absurdPlacesAndSizesHideNothing() throws IOException {
        harness.close();
        mods.close();
        Files.writeString(folder.resolve("handset.cfg"), """
                [Interface]
                Language = en
                [Positions]
                Icons = {"x":1e38,"y":-1e38}
                test.garden/Filed = {"x":NaN,"y":0}
                [Sizes]
                test.garden/Filed = {"x":1e38,"y":-5}
                [Tabs]
                Groups = -3
                """);
        start();
        depot.add(App.panel("Lost", 200, 200, ui -> ui.label("a"))
                .at(Float.NaN, Float.NEGATIVE_INFINITY)
                .open());
        depot.add(App.panel("Vast", Float.POSITIVE_INFINITY, 1e30f, ui -> ui.label("b"))
                .open());
        depot.add(App.panel("Filed", 200, 200, ui -> ui.label("c")).open());
        mod("radar");
        harness.settle();
        assertThat(labels()).contains("a", "b", "c", "radar says", "Phone");
    }
}
