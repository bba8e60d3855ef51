package dev.handset.phone;

import dev.handset.host.Notice;
import dev.handset.theme.Channel;
import dev.handset.theme.Theme;
import dev.handset.theme.Themes;
import dev.handset.ui.Box;
import dev.handset.ui.Ui;
import dev.handset.value.Color;
import dev.handset.value.Types;
import dev.handset.value.ValueType;
import java.util.List;
import java.util.Locale;

/** Changes a copy of the current theme, with the whole overlay as its preview, until it is saved or left. */
final class ThemeEditor implements Screen {
    private static final List<Channel> CHANNELS = List.of(Channel.values());
    private static final List<String> LABELS = CHANNELS.stream()
            .map(channel -> "channel." + channel.name().toLowerCase(Locale.ROOT))
            .toList();
    private static final ValueType<String> NAME = Types.text().length(1, 40);

    private final PhoneContext context;
    private final Navigator navigator;
    private final Themes themes;

    /** The warnings are shown in this, so that they can be read whatever is done to the draft. */
    private final Theme readable;

    private Theme draft;
    private List<String> warnings;

    ThemeEditor(PhoneContext context, Navigator navigator, Ui ui) {
        this.context = context;
        this.navigator = navigator;
        themes = Themes.of(context.mods());
        Theme current = themes.current();
        readable =
                current.contrastProblems().isEmpty() ? current : Theme.builtIn().get(0);
        boolean builtIn = Theme.builtIn().contains(current);
        String name = ui.text()
                .addPattern(ui.translate("themes.copy"), current.name())
                .toString();
        draft = builtIn ? current.renamed(name, ui.translate("themes.me")) : current;
        warnings = draft.contrastProblems();
    }

    @Override
    public String title() {
        return "themes.editor";
    }

    @Override
    public void onLeave() {
        themes.preview(null);
    }

    @Override
    public void draw(Ui ui) {
        try (Box page = Cards.page(ui)) {
            try (Box card = Cards.card(ui)) {
                String name = field(ui, "themes.name", draft.name());
                String author = field(ui, "themes.author", draft.author());
                if (!name.equals(draft.name()) || !author.equals(draft.author())) rename(name, author);
            }
            try (Box card = Cards.card(ui.gap(4))) {
                for (int i = 0; i < CHANNELS.size(); i++) {
                    int argb = draft.argb(CHANNELS.get(i));
                    int picked = ui.color(ui.translate(LABELS.get(i)), argb);
                    if (picked != argb) change(draft.with(CHANNELS.get(i), new Color(picked)));
                }
            }
            if (!warnings.isEmpty()) {
                try (Box card = Cards.card(ui.key("warnings").theme(readable))) {
                    for (int i = 0; i < warnings.size(); i++) {
                        Cards.note(ui, Notice.Level.WARNING, Explanations.of(context.mods(), warnings.get(i)));
                    }
                }
            }
            if (ui.height(40).corner(12).fill(Channel.SYSTEM).button(ui.translate("themes.save"))) save(ui);
        }
    }

    private static String field(Ui ui, String key, String value) {
        try (Box row = ui.row(key)) {
            ui.weight(1).label(ui.translate(key));
            return ui.weight(2).field(ui.translate(key), NAME, value);
        }
    }

    private void rename(String name, String author) {
        try {
            change(draft.renamed(name, author));
        } catch (IllegalArgumentException refused) {
            context.mods().notify(Notice.warning(String.valueOf(refused.getMessage())));
        }
    }

    private void change(Theme changed) {
        draft = changed;
        warnings = changed.contrastProblems();
        themes.preview(changed);
    }

    private void save(Ui ui) {
        try {
            String file = String.valueOf(themes.save(draft).getFileName());
            themes.select(draft);
            context.mods()
                    .notify(Notice.success(ui.text()
                            .addPattern(ui.translate("themes.saved"), file)
                            .toString()));
            navigator.pop();
        } catch (IllegalArgumentException refused) {
            context.mods().notify(Notice.error(String.valueOf(refused.getMessage())));
        }
    }
}
