package dev.handset.rehearsal;

import dev.handset.depot.Mods;
import dev.handset.element.Role;
import dev.handset.input.Platform;
import dev.handset.shell.Shell;
import dev.handset.testing.Harness;
import dev.handset.testing.Widget;
import dev.handset.value.Key;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;

/** What a player does first, in the likeliest order, on a headless overlay with mods of its own. */
final class Script {
    private static final int PAGES = 80;

    private final Shell shell;
    private final Harness player;
    private final Props props;

    private Script(Shell shell, Props props, Runnable beforeFrame) {
        this.shell = shell;
        this.props = props;
        player = new Harness(shell, () -> {
            beforeFrame.run();
            shell.frame(1920, 1080);
        });
    }

    /** {@code beforeFrame} may end it by throwing. */
    static void play(String language, Runnable beforeFrame) {
        try (Mods mods = Mods.scratch();
                Shell shell = new Shell(mods, new Platform() {}, Clock.system(ZoneId.systemDefault()))) {
            // No search for the system's fonts, and no HarfBuzz, whose natives would be unpacked.
            shell.engine.fonts.close();
            shell.preferences.language.store(language);
            new Script(shell, new Props(mods), beforeFrame).play();
        }
    }

    private void play() {
        player.frame().frame();
        props.depot.notify("Ready");
        player.frame();
        props.bindSettings();
        player.press(Key.O);
        page();
        search();
        chat();
        tablet();
        for (String screen : List.of("mods", "settings", "themes", "hotkeys", "profiles", "skins", "notices")) {
            click("phone.home");
            click(screen + ".title");
        }
        manyRows();
        props.panel.open();
        player.press(Key.O);
    }

    private void page() {
        player.click(Role.BUTTON, Props.MOD).slide(Props.SLIDER, 0.8).click(Props.SWITCH);
        player.click(Props.CHOICE).press(Key.ESCAPE).click(Props.COLOR).press(Key.ESCAPE);
        player.scroll(Props.SWITCH, -8);
        player.press(Key.LEFT_CONTROL, Key.G)
                .type(Props.LONG_SECTION)
                .press(Key.ENTER)
                .press(Key.LEFT_CONTROL, Key.Z);
    }

    private void search() {
        player.press(Key.LEFT_CONTROL, Key.F);
        for (String query : List.of("s", "st", "part", "lveel")) {
            player.press(Key.LEFT_CONTROL, Key.A).type(query);
        }
        click("phone.home");
    }

    private void chat() {
        player.press(Key.O).type("/").type("le").press(Key.TAB).type(" 1").press(Key.ENTER);
        player.type("/").type("levle").press(Key.ENTER).press(Key.O);
    }

    private void tablet() {
        click("phone.unfold");
        player.click(Props.MOD).hover(Props.SLIDER);
        click("changed.all");
        click("phone.fold");
    }

    /** A page's first frame makes all its rows at once, which is slow in the interpreter. So this makes them often. */
    private void manyRows() {
        player.press(Key.LEFT_CONTROL, Key.F).type(Props.LONG_SECTION);
        Widget bar = player.find(shell.hooks.translate("action.back", null));
        player.input().pointer(bar.centerX(), bar.centerY() + 300);
        for (int i = 0; i < PAGES; i++) {
            player.input().wheel(-15);
            player.frame();
        }
    }

    private void click(String key) {
        player.click(shell.hooks.translate(key, null));
    }
}
