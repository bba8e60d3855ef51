package dev.handset.config;

import dev.handset.config.model.Row;
import dev.handset.config.model.Sheet;
import dev.handset.config.model.Wording;
import dev.handset.config.search.Place;
import dev.handset.config.search.Shelf;
import dev.handset.config.search.Shown;
import dev.handset.language.RichText;
import dev.handset.language.Wordy;
import dev.handset.loop.Owner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One config's rows, ready to be searched, as of one state of its pages, their words and the language. Immutable. */
final class Catalogue {
    final Shelf<Item> shelf;

    private final List<Page> pages;
    private final Object language;
    private final String modName;

    /** Each sheet that it has rows of, with its count of rewordings from before they were read. */
    private final Map<Sheet, Integer> rewordings = new HashMap<>();

    /** Whose a config is, and how that mod speaks. */
    record Speaker(String modName, Shown.Voice voice) {
        static Speaker of(Config config, Shown shown) {
            Owner owner = shown.ownerOf(config.id());
            return owner == null
                    ? new Speaker(config.name(), shown.voiceOf(config.id()))
                    : new Speaker(owner.name(), shown.voiceOf(owner.guid()));
        }
    }

    Catalogue(Config config, Speaker speaker) {
        pages = config.pages();
        language = speaker.voice().source();
        modName = speaker.modName();
        Shelf.Builder<Item> rows = new Shelf.Builder<>();
        Set<Item> seen = new HashSet<>();
        for (Page page : pages) {
            for (Group group : page.groups()) {
                Place place = place(config, page, group, speaker.voice());
                for (Item item : group.items()) {
                    if (!seen.add(item) || item.row.sheet != config.sheet) rows.repeat(item);
                    rewordings.computeIfAbsent(item.row.sheet, Sheet::rewordings);
                    add(rows, item, place, speaker.voice());
                }
            }
        }
        shelf = rows.build();
    }

    boolean isOf(Config config, Speaker speaker) {
        if (language != speaker.voice().source() || !modName.equals(speaker.modName())) return false;
        for (Map.Entry<Sheet, Integer> each : rewordings.entrySet()) {
            if (each.getKey().rewordings() != each.getValue()) return false;
        }
        return pages == config.pages();
    }

    private Place place(Config config, Page page, Group group, Shown.Voice voice) {
        List<String> path = new ArrayList<>(List.of(voice.name(modName)));
        StringBuilder words = new StringBuilder(RichText.plain(group.title()));
        if (!config.name().equals(modName)) path.add(voice.name(config.name()));
        if (!page.title().equals(config.name()) && !page.title().equals(modName)) {
            path.add(voice.name(page.title()));
            words.append('\n').append(voice.both(page.title()));
        }
        if (group.title().isBlank()) {
            words.append('\n').append(voice.general());
        } else {
            for (String step : group.path()) {
                path.add(voice.name(step));
                words.append('\n').append(path.get(path.size() - 1));
            }
        }
        String owner = voice.both(config.name()) + (config.name().equals(modName) ? "" : "\n" + voice.both(modName));
        return new Place(config.id(), List.copyOf(path), owner, words.toString());
    }

    /** A key needs no second spelling in words: the matcher sees where those begin. */
    private static void add(Shelf.Builder<Item> rows, Item item, Place place, Shown.Voice voice) {
        Row row = item.row;
        Wording wording = row.wording();
        String name = voice.both(wording.label());
        if (item.isLabelledByKey()) {
            String words = Wordy.of(wording.label());
            String translated = voice.translation().apply(words);
            if (!translated.equals(words)) name += "\n" + RichText.plain(translated);
        }
        String key = row.name.key().equals(wording.label()) ? "" : RichText.plain(row.name.key());
        String rest = String.join("\n", key, String.join("\n", wording.aliases()), voice.both(wording.description()));
        rows.add(item, place, name, rest, item.hidesWhenDisabled());
    }
}
