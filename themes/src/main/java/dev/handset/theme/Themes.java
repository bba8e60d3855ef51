package dev.handset.theme;

import dev.handset.command.Arg;
import dev.handset.command.Call;
import dev.handset.command.Commands;
import dev.handset.config.Entry;
import dev.handset.config.Problem;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.host.Notice;
import dev.handset.io.NameMatch;
import dev.handset.language.Phrase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Every theme that the player can choose, and the choice: the built-in ones, those that mods bring, and the files in
 * {@code themes/}, which reload on save. Of two with one name and author, the later in that list counts.
 *
 * <p>For the game's thread. The getters allocate nothing, and return the same objects until something changes.
 */
public final class Themes {
    private final Mods mods;
    private final Entry<String> choice;
    private final ThemeFolder folder;
    private List<Theme> all = List.of();
    private List<Problem> problems = List.of();
    private Theme selected = Theme.builtIn().get(0);
    private @Nullable Theme preview;
    private String seenChoice = "";
    private long seenRevision;
    private boolean stale = true;

    private Themes(Mods mods) {
        this.mods = mods;
        choice = mods.handset()
                .config()
                .bind("Look", "Theme", selected.id())
                .describe("The phone's colours, as author:name")
                .unlist();
        folder = new ThemeFolder(mods.folder().resolve("themes"), mods.disk(), mods.loop(), () -> stale = true);
        Arg<Theme> theme = Arg.<Theme>lookup("name", call -> all(), this::label)
                .toEndOfLine()
                .optional();
        mods.handset()
                .command("theme")
                .describe("help.theme")
                .arg(theme)
                .runs(call -> call.find(theme).ifPresentOrElse(chosen -> choose(call, chosen), () -> list(call)));
    }

    /** The one instance for these mods. The first call reads the folder and adds {@code /theme}. */
    public static Themes of(Mods mods) {
        return mods.service(Themes.class, Themes::new);
    }

    public List<Theme> all() {
        refresh();
        return all;
    }

    /** What to paint with: the {@link #preview} if there is one, else the {@link #selected} theme. */
    public Theme current() {
        return preview != null ? preview : selected();
    }

    /** The player's choice; the default while that theme is missing, such as before its mod has loaded. */
    public Theme selected() {
        refresh();
        return selected;
    }

    /**
     * Chooses a theme and ends any preview. The choice is saved.
     *
     * @throws IllegalArgumentException if {@link #all} has no theme of that name and author
     */
    public void select(Theme theme) {
        List<Theme> known = NameMatch.among(all(), ThemeNames::key, ThemeNames.key(theme));
        if (known.size() != 1) {
            throw new IllegalArgumentException("Save the theme " + theme + " or add it to a depot before selecting it");
        }
        choice.set(ThemeNames.key(known.get(0)));
        preview = null;
    }

    /** Shows a theme without choosing it; null ends that. */
    public void preview(@Nullable Theme theme) {
        preview = theme;
    }

    /**
     * Adds a theme to {@link #all} at once, or replaces the one of exactly this name and author. Returns the file that
     * is written soon after.
     */
    public Path save(Theme theme) {
        return folder.save(theme);
    }

    /** Files that cannot be read, themes in files whose contrast is poor, and names that collide. */
    public List<Problem> problems() {
        refresh();
        return problems;
    }

    private void refresh() {
        if (!stale && seenRevision == mods.revision() && seenChoice.equals(choice.value())) return;
        stale = false;
        seenRevision = mods.revision();
        seenChoice = choice.value();
        List<Problem> wrong = new ArrayList<>(folder.problems());
        List<Theme> found = new ArrayList<>(Theme.builtIn());
        layOver(found, fromMods(wrong));
        layOver(found, folder.themes());
        if (!found.equals(all)) all = List.copyOf(found);
        List<Theme> meant = ThemeNames.meantBy(seenChoice, all);
        // The default would be further from what the player meant than any of several.
        selected = meant.isEmpty() ? all.get(0) : meant.get(0);
        if (meant.size() > 1) {
            String others = meant.stream().skip(1).map(ThemeNames::key).collect(Collectors.joining(" and "));
            wrong.add(folder.problem(
                    Phrase.english("theme.ambiguous", seenChoice, ThemeNames.key(meant.get(0)), others)));
        }
        if (!wrong.equals(problems)) problems = List.copyOf(wrong);
    }

    private Collection<Theme> fromMods(List<Problem> wrong) {
        Map<String, Theme> themes = new LinkedHashMap<>();
        for (Depot depot : mods.depots()) {
            for (Theme theme : depot.contributions(Theme.class)) {
                Theme earlier = themes.put(ThemeNames.key(theme), theme);
                if (earlier == null || earlier.equals(theme)) continue;
                wrong.add(folder.problem(Phrase.english("theme.replacesOther", theme, depot.name())));
            }
        }
        return themes.values();
    }

    /** Each theme takes the place of the one below that its key finds, unless that has a closer match among them. */
    private static void layOver(List<Theme> themes, Collection<Theme> layer) {
        List<Theme> below = List.copyOf(themes);
        for (Theme theme : layer) {
            List<Theme> hidden = NameMatch.among(below, ThemeNames::key, ThemeNames.key(theme));
            boolean replaces = hidden.size() == 1
                    && NameMatch.among(layer, ThemeNames::key, ThemeNames.key(hidden.get(0)))
                            .equals(List.of(theme));
            if (replaces) themes.set(below.indexOf(hidden.get(0)), theme);
            else themes.add(theme);
        }
    }

    private String label(Theme theme) {
        return ThemeNames.label(theme, all());
    }

    private void choose(Call call, Theme theme) {
        if (!call.sender().hasPermission(Commands.CONFIGURE)) {
            call.refuse(Phrase.of("reply.theme.needsPermission", Commands.CONFIGURE));
            return;
        }
        select(theme);
        call.reply("Theme = " + label(theme));
        for (String warning : theme.contrastProblems()) call.tell(Notice.warning(warning));
    }

    private void list(Call call) {
        call.reply("Theme = " + label(selected()));
        call.say(Phrase.of("reply.theme.all", all().stream().map(this::label).collect(Collectors.joining(", "))));
        for (Problem problem : problems()) call.tell(Notice.warning(problem.toString()));
    }
}
