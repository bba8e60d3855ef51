package dev.handset.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.command.Sender;
import dev.handset.config.Entry;
import dev.handset.config.ServerLayer;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.drawing.HiddenWindow;
import dev.handset.element.Painter;
import dev.handset.engine.Node;
import dev.handset.event.Payload;
import dev.handset.gl.Renderer;
import dev.handset.input.Platform;
import dev.handset.inspector.Costs.Cost;
import dev.handset.shell.Shell;
import dev.handset.sync.Sync;
import dev.handset.testing.Harness;
import dev.handset.testing.Widget;
import dev.handset.ui.Box;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the tabs say, read before it becomes pixels. */
final class InspectorFiguresTest {
    private static final String OVERRIDE = """
            <ConfigOverrides>
              <Mod GUID="ada.farm"><Section Name="Herd"><Entry Key="Cows" Value="3" /></Section></Mod>
            </ConfigOverrides>
            """;

    private Mods mods;
    private Depot farm;
    private Object kept;

    @BeforeEach
    void start(@TempDir Path folder) {
        mods = Mods.in(folder);
        farm = mods.depot("ada.farm", "Farm");
    }

    @AfterEach
    void stop() {
        mods.close();
    }

    private static List<String> texts(Row row) {
        return row.cells.stream().map(Row.Cell::text).toList();
    }

    private List<String> syncLines() {
        return SyncTab.rows(mods).stream()
                .map(row -> String.join(": ", texts(row)))
                .toList();
    }

    @Test
    void eachModIsChargedItsOwnGarbageAndDrawCalls() {
        Painter painter = canvas -> kept = new byte[50_000];
        farm.add(App.hud("Barn", ui -> {
            kept = new byte[100_000];
            try (Box canvas = ui.fill(0xFF000000).width(20).height(20).leaf()) {
                canvas.paint(painter);
            }
        }));
        mods.depot("bo.mill", "Mill").onUpdate("Grind", () -> kept = new byte[10_000]);
        try (HiddenWindow window = new HiddenWindow(400, 400);
                Shell shell = new Shell(mods, new Platform() {}, Clock.systemUTC());
                Renderer renderer = new Renderer(shell.engine.fonts, shell.hooks::report);
                Costs costs = new Costs(mods, shell.engine, new Apps(shell.desk, shell.engine.tree))) {
            Runnable frame = () -> {
                costs.beginFrame();
                shell.frame(400, 400);
                renderer.render(shell.engine.scene);
                costs.endFrame(shell.engine.scene, shell.engine.now);
            };
            new Harness(shell, frame).advance(Duration.ofSeconds(2));
            Map<String, Cost> byMod = costs.means().stream().collect(Collectors.toMap(Cost::mod, cost -> cost));
            assertThat(byMod.get("Farm").bytes()).isBetween(150_000.0, 151_000.0);
            assertThat(byMod.get("Mill").bytes()).isBetween(10_000.0, 11_000.0);
            assertThat(byMod.get("Handset").bytes()).isLessThan(5_000);
            assertThat(byMod.get("Farm").nanos()).isPositive();
            assertThat(byMod.get("Farm").drawCalls()).isEqualTo(1);
            assertThat(byMod.get("Mill").drawCalls()).isZero();
            assertThat(byMod.get("Handset").drawCalls()).isEqualTo(renderer.drawCalls() - 1);
        }
    }

    @Test
    void pickingFindsTheWidgetAndItsMod() {
        farm.add(App.panel("Barn", 200, 200, ui -> ui.button("Feed")).open());
        try (Shell shell = new Shell(mods, new Platform() {}, Clock.systemUTC())) {
            Widget button =
                    new Harness(shell, () -> shell.frame(1000, 780)).settle().find("Feed");
            Outline outline = new Outline(shell.engine);
            Node picked = outline.at(button.centerX(), button.centerY());
            assertThat(Outline.kind(picked) + " " + Outline.name(picked)).isEqualTo("button Feed");
            assertThat(new Apps(shell.desk, shell.engine.tree).declaring(picked))
                    .isSameAs(farm);
            assertThat(outline.at(1, 1)).isNull();
            outline.toggle(picked.panel());
            assertThat(outline.lines(false)).extracting(Outline.Line::node).doesNotContain(picked);
            outline.unfoldTo(picked);
            assertThat(outline.lines(false)).extracting(Outline.Line::node).contains(picked);
        }
    }

    @Test
    void anEntryShowsEveryLayerAndWhichOneHolds() {
        Entry<Integer> cows = farm.config().bind("Herd", "Cows", 1).share();
        cows.set(2);
        mods.settings().addOverrides("pack", OVERRIDE);
        cows.set(4);
        ServerLayer server = mods.settings().openServerLayer("the hub");
        server.put(cows, "5");
        Entries entries = new Entries(mods);
        Row row = entries.row(cows);
        assertThat(texts(row)).containsExactly("ada.farm", "Herd", "Cows", "1", "2", "3", "4", "5");
        assertThat(row.cells)
                .filteredOn(cell -> cell.color() == Look.GOOD)
                .extracting(Row.Cell::text)
                .containsExactly("5");
        assertThat(Entries.describe(cows)).contains("server layer (the hub)", "shared");
        assertThat(entries.matching("server", false)).containsExactly(cows);
        assertThat(syncLines()).contains("ada.farm: 1 of 1 shared, 1 set by a server");
        server.close();
        assertThat(entries.matching("server", false)).isEmpty();
        assertThat(entries.matching("", true)).containsExactly(cows);
        Entry<?> late = farm.config().bind("Herd", "Pen", 0).hide();
        assertThat(entries.matching("", true)).containsExactly(cows);
        assertThat(entries.matching("herd", false)).containsExactly(cows, late);
    }

    @Test
    void eventsShowTheirPayloadSubscribersAndCalls() {
        farm.events().register("harvest", "").param("sacks", int.class, "");
        Depot mill = mods.depot("bo.mill", "Mill");
        mill.events().subscribe("ada.farm", "harvest", payload -> {});
        mill.events().subscribe("ada.farm", "typo", payload -> {});
        mods.events().setProfiling(true);
        for (int i = 0; i < 3; i++) farm.events().publish("harvest", Payload.of("sacks", i));
        List<List<String>> rows = EventsTab.rows(mods.events()).stream()
                .map(Supplier::get)
                .map(InspectorFiguresTest::texts)
                .toList();
        assertThat(rows.get(0)).startsWith("ada.farm/harvest", "sacks: Integer", "3");
        assertThat(rows.get(1)).startsWith("→ bo.mill", "", "3");
        assertThat(rows.get(2)).containsExactly("ada.farm/typo", "not registered");
    }

    @Test
    void syncShowsTheRoleAndStartsNothing() {
        assertThat(syncLines()).containsExactly("Role: neither server nor client");
        assertThat(mods.commands()
                        .suggest("/syn", 4, Sender.local("Ada", reply -> {}))
                        .completions())
                .isEmpty();
        Sync.of(mods).serve();
        assertThat(syncLines()).containsExactly("Role: server, locked", "Clients: 0");
        Sync.of(mods).close();
        Sync.of(mods).join("Ada").unreachable("the hub", "no route");
        mods.pump();
        assertThat(syncLines()).contains("Role: client, not synced").anyMatch(line -> line.contains("no route"));
    }
}
