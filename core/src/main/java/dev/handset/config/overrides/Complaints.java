package dev.handset.config.overrides;

import dev.handset.config.model.Fault;
import dev.handset.config.model.Rules.Former;
import dev.handset.config.model.Setting;
import dev.handset.config.model.Sheet;
import dev.handset.config.overrides.OverridesFile.Line;
import dev.handset.host.BadFileException;
import dev.handset.io.NameIndex;
import dev.handset.io.NameMatch;
import dev.handset.language.Phrase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the overrides that set nothing, or not what they say. Runs mods' code. */
final class Complaints {
    private record Heir(Setting<?> setting, Former former) {}

    private final Map<String, List<Sheet>> mods = new TreeMap<>(NameMatch.ORDER);
    private final Map<Sheet, NameIndex<Heir>> heirs = new HashMap<>();

    Complaints(List<Sheet> sheets) {
        for (Sheet sheet : sheets) {
            sheet.guids()
                    .forEach(guid ->
                            mods.computeIfAbsent(guid, any -> new ArrayList<>()).add(sheet));
        }
    }

    List<Fault> about(Pack pack) {
        List<Fault> found = new ArrayList<>();
        BadFileException failure = pack.failure();
        if (failure != null) {
            found.add(Fault.of(failure));
        } else {
            found.addAll(Fault.of(pack.file(), pack.content().flaws()));
            for (Line line : pack.content().lines()) {
                String complaint = about(line);
                if (complaint != null) {
                    found.add(new Fault(pack.file(), line.number(), complaint.replaceAll("\\R", " ")));
                }
            }
            found.sort(Comparator.comparingInt(Fault::line));
        }
        BadFileException doubt = pack.doubt();
        if (doubt != null) found.add(0, Fault.of(doubt));
        return found;
    }

    private @Nullable String about(Line line) {
        List<Sheet> candidates = mods.getOrDefault(line.guid(), List.of());
        if (candidates.isEmpty()) return Phrase.english("overrides.unknownMod", line.guid(), line.name());
        for (Sheet sheet : candidates) {
            Setting<?> setting = sheet.find(line.name());
            if (setting != null) return about(line, setting, line.value());
            Heir heir = heirs.computeIfAbsent(sheet, Complaints::heirsOf).find(line.name());
            if (heir != null) return about(line, heir.setting(), heir.former().converted(line.value()));
        }
        return Phrase.english("settings.unknown", line.name(), line.guid());
    }

    private static @Nullable String about(Line line, Setting<?> setting, @Nullable String text) {
        String complaint = text == null
                ? Phrase.english("overrides.notCarriedOver", setting.name)
                : setting.declaration().read(text).complaint();
        return complaint == null ? null : line.name().key() + ": " + complaint;
    }

    private static NameIndex<Heir> heirsOf(Sheet sheet) {
        NameIndex<Heir> index = new NameIndex<>();
        for (Setting<?> setting : sheet.settings()) {
            setting.declaration()
                    .rules()
                    .formers()
                    .forEach(former -> index.put(former.name(), new Heir(setting, former)));
        }
        return index;
    }
}
