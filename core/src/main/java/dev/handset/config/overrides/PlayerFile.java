package dev.handset.config.overrides;

import dev.handset.config.model.Setting;
import dev.handset.config.model.Sheet;
import dev.handset.config.overrides.OverridesFile.Line;
import dev.handset.host.BadFileException;
import dev.handset.io.Backups;
import dev.handset.io.LiveFile;
import dev.handset.io.Name;
import dev.handset.io.TextFile;
import dev.handset.log.Log;
import java.lang.System.Logger.Level;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The player's overrides file, which both they and the phone write. */
final class PlayerFile implements LiveFile.Format<OverridesFile, PlayerFile.Edit> {
    static final String NAME = "PlayerModsOverrides.xml";

    private static final String EXAMPLE_NAME = "PlayerModsOverrides.example.xml";
    private static final String EXAMPLE = """
            <!--
              Rename this file to PlayerModsOverrides.xml to use it. What it sets wins over mod packs and
              over each mod's own file, which it never changes. Delete a line to get the old value back.
              GUID is the name of the mod's file without ".cfg". Names and keys are those in that file.
            -->
            <ConfigOverrides>
              <!--
              <Mod GUID="example.mod">
                <Section Name="Movement">
                  <Entry Key="Speed" Value="5" />
                </Section>
              </Mod>
              -->
            </ConfigOverrides>
            """;

    /** A null text removes the override. */
    record Edit(
            Sheet sheet,
            Name name,
            boolean anyCase,
            @Nullable String text) {}

    private record Target(Sheet sheet, Name name) {}

    final LiveFile<OverridesFile, Edit> live;

    private final LiveFile.Context context;
    private final Path file;
    private final Runnable changed;

    PlayerFile(LiveFile.Context context, Path root, Runnable changedOnDiskThread) {
        this.context = context;
        file = root.resolve(NAME);
        changed = changedOnDiskThread;
        live = new LiveFile<>(context, file, this);
    }

    void load() {
        live.load();
        context.disk().execute(this::writeExampleOnce);
    }

    Pack asPack() {
        return new Pack(file, NAME, true, live.document(), live.failure(), live.doubt());
    }

    void changed(Path changedFile) {
        if (changedFile.equals(file) && live.check()) changed.run();
    }

    @Nullable
    String read(Setting<?> setting) {
        Edit edit = live.hasPending() ? live.pending(new Target(setting.sheet, setting.name)) : null;
        if (edit != null) return edit.text();
        Line line = live.document().find(setting.sheet.guids(), setting.name, setting.anyCase);
        return line == null ? null : line.value();
    }

    void write(Setting<?> setting, @Nullable String text) {
        live.edit(
                new Target(setting.sheet, setting.name),
                earlier -> new Edit(setting.sheet, setting.name, setting.anyCase, text));
    }

    @Override
    public OverridesFile parse(String text) {
        return OverridesFile.parse(file, text);
    }

    @Override
    public String edit(OverridesFile content, List<Edit> edits) {
        OverridesEditor editor = new OverridesEditor(content);
        Set<Line> touched = new HashSet<>();
        for (Edit edit : edits) {
            Line line = content.find(edit.sheet().guids(), edit.name(), edit.anyCase());
            String text = edit.text();
            if (line == null) {
                if (text != null) editor.add(edit.sheet().id(), edit.name(), text);
            } else if (touched.add(line)) {
                if (text == null) editor.remove(line);
                else editor.set(line, text);
            }
        }
        return editor.apply();
    }

    @Override
    public boolean isCutOff(String text, String lastGood) {
        if (!lastGood.startsWith(text)) return false;
        try {
            parse(text);
            return false;
        } catch (BadFileException malformed) {
            return true;
        }
    }

    @Override
    public void changedOutside() {
        changed.run();
    }

    /** A mark remembers it, so that an example that was renamed or deleted does not come back. */
    private void writeExampleOnce() {
        Path mark = file.resolveSibling(Backups.FOLDER).resolve("example-written");
        Path example = file.resolveSibling(EXAMPLE_NAME);
        if (Files.exists(mark)) return;
        try {
            if (!Files.exists(example) && !Files.exists(file)) {
                TextFile.write(example, EXAMPLE.getBytes(StandardCharsets.UTF_8));
            }
            TextFile.write(mark, new byte[0]);
        } catch (BadFileException failure) {
            new Log().log(Level.DEBUG, "No example overrides file", failure);
        }
    }
}
