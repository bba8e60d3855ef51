package dev.handset.desk;

import dev.handset.depot.Depot;
import dev.handset.element.Icon;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.element.TextStyle;
import dev.handset.engine.Engine;
import dev.handset.host.Notice;
import dev.handset.loop.GameLoop;
import dev.handset.theme.Channel;
import dev.handset.ui.Box;
import dev.handset.ui.Palette;
import dev.handset.ui.Ui;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs drawing code that may throw. After a failure it shows an error card instead, until the player tries again. */
public final class FailureGuard {
    private static final Icon ALERT = Icon.of("alert-triangle");

    private final Engine engine;
    private final String name;
    private final Consumer<Ui> body;
    private final Consumer<Throwable> onFailure = this::fail;
    private @Nullable Depot voice;
    private String cause = "";

    public FailureGuard(Engine engine, String name, Consumer<Ui> body) {
        this.engine = engine;
        this.name = name;
        this.body = body;
    }

    /** Fills the open element, which must have no other children. */
    public void draw(Ui ui) {
        if (cause.isEmpty()) run(ui);
        if (!cause.isEmpty()) errorCard(ui);
    }

    private void run(Ui ui) {
        voice = engine.tree.current().voice;
        engine.tree.current().setOnFailure(onFailure);
        Throwable failure = ui.attempt((inside, code) -> code.accept(inside), body);
        if (failure != null) fail(failure);
    }

    private void fail(Throwable failure) {
        cause = GameLoop.describe(failure);
        engine.services.report(
                engine.names.styled(engine.services.translate(name, voice)).toString(), failure);
    }

    private void errorCard(Ui ui) {
        int alarm = Palette.color(Notice.Level.ERROR, ui.theme());
        try (Box card =
                ui.maxWidth(360).fill(Channel.HEADER).corner(12).padding(12).column("handset.failure")) {
            card.interact(Role.GROUP, ui.styled(name), Sense.NONE);
            card.setOutline(alarm);
            try (Box heading = ui.ink(alarm).row()) {
                ui.icon(ALERT);
                ui.weight(1)
                        .style(TextStyle.STRONG)
                        .lines(2)
                        .label(ui.text().addPattern(ui.translate("app.failed"), ui.styled(name)));
            }
            ui.lines(6).caption(cause);
            if (ui.button(ui.translate("app.retry"))) cause = "";
        }
    }
}
