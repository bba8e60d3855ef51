package dev.handset.config.overrides;

import dev.handset.config.model.Cover;
import dev.handset.config.model.Covers;
import dev.handset.config.model.Fault;
import dev.handset.config.model.Hub;
import dev.handset.config.model.Rules.Former;
import dev.handset.config.model.Setting;
import dev.handset.config.model.Sheet;
import dev.handset.config.model.Warnings;
import dev.handset.config.overrides.OverridesFile.Line;
import dev.handset.host.Subscription;
import dev.handset.io.FileNames;
import dev.handset.io.LiveFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The pack and player layers. Settings ask for their values by name, so it does not matter when a mod binds. */
public final class Overrides implements Covers {
    /** Mods' packs lie beneath the folder's; each kind is in file-name order. */
    private static final Comparator<Pack> ORDER = Comparator.comparing(Pack::inFolder)
            .thenComparing(Pack::name, String.CASE_INSENSITIVE_ORDER)
            .thenComparing(Pack::file);

    /** The faults, and all that they depend on. */
    private record Audit(long shape, Object packs, @Nullable Object player, List<Fault> faults) {}

    private final Hub hub;
    private final LiveFile.Context context;
    private final Supplier<List<Sheet>> sheets;
    private final Path folder;
    private final PlayerFile player;
    private final Warnings warnings;

    /** By the folder's file or the mod's registration, since two mods may well give their packs one name. */
    private final Map<Object, Pack> byOrigin = new LinkedHashMap<>();

    private volatile List<Pack> packs = List.of();
    private volatile Audit audit = new Audit(0, List.of(), null, List.of());

    public Overrides(Hub hub, LiveFile.Context context, Path root, Supplier<List<Sheet>> sheets) {
        this.hub = hub;
        this.context = context;
        this.sheets = sheets;
        folder = root.resolve("overrides");
        player = new PlayerFile(context, root, () -> hub.loop.post(this::apply));
        warnings = new Warnings(hub.loop, this::faults);
    }

    /** Before any sheet is read. */
    public void load(List<Path> files) {
        player.load();
        files.stream().filter(this::isPack).forEach(file -> put(file, Pack.readIfThere(context.disk(), file, true)));
    }

    /** On the disk thread. */
    public void changed(Path file) {
        if (isPack(file)) reread(file, file);
        else player.changed(file);
    }

    public Subscription add(Path given) {
        Path file = given.toAbsolutePath().normalize();
        Registration registration = new Registration();
        Subscription watch = context.disk().watch(file, changed -> reread(registration, file));
        put(registration, Pack.read(context.disk(), file));
        apply();
        return () -> {
            watch.close();
            registration.close();
        };
    }

    public Subscription add(String name, String xml) {
        Registration registration = new Registration();
        Path file = FileNames.resolve(Path.of(""), name);
        put(registration, Pack.of(file, false, xml.getBytes(StandardCharsets.UTF_8)));
        apply();
        return registration;
    }

    @Override
    public List<Cover> packs(Setting<?> setting) {
        List<Pack> all = packs;
        if (all.isEmpty()) return List.of();
        List<Cover> covers = new ArrayList<>();
        for (int i = all.size() - 1; i >= 0; i--) {
            OverridesFile content = all.get(i).content();
            Line line = content.find(setting.sheet.guids(), setting.name, setting.anyCase);
            String text = line != null ? line.value() : inherited(content, setting);
            if (text != null) covers.add(new Cover(text, all.get(i).name()));
        }
        return covers;
    }

    @Override
    public @Nullable Cover player(Setting<?> setting) {
        String text = player.read(setting);
        if (text == null) text = inherited(player.live.document(), setting);
        return text == null ? null : new Cover(text, PlayerFile.NAME);
    }

    @Override
    public @Nullable String playerLine(Setting<?> setting) {
        return player.read(setting);
    }

    @Override
    public void setPlayerLine(Setting<?> setting, @Nullable String text) {
        player.write(setting, text);
    }

    @Override
    public void check(String text) {
        OverridesEditor.check(text);
    }

    /** A mod, key or type came or went, so what is unknown or bad may be different. */
    public void reshaped() {
        if (!packs.isEmpty() || player.live.exists()) warnings.check();
    }

    /** The same list until it changes. Runs mods' code. */
    public List<Fault> faults() {
        Audit known = audit;
        long shape = hub.shape();
        List<Pack> all = packs;
        Object revision = player.live.revision();
        if (known.shape() == shape && known.packs() == all && known.player() == revision) return known.faults();
        List<Fault> found = new ArrayList<>();
        Complaints complaints = new Complaints(sheets.get());
        for (Pack pack : all) found.addAll(complaints.about(pack));
        found.addAll(complaints.about(player.asPack()));
        known = new Audit(shape, all, revision, found.equals(known.faults()) ? known.faults() : List.copyOf(found));
        audit = known;
        return known.faults();
    }

    private final class Registration implements Subscription {
        volatile boolean open = true;

        @Override
        public void close() {
            if (!open) return;
            open = false;
            put(this, null);
            apply();
        }
    }

    private static @Nullable String inherited(OverridesFile content, Setting<?> setting) {
        List<Former> formers = setting.declaration().rules().formers();
        for (int i = 0; i < formers.size(); i++) {
            Line line = content.find(setting.sheet.guids(), formers.get(i).name(), true);
            if (line != null) return formers.get(i).converted(line.value());
        }
        return null;
    }

    private void reread(Object origin, Path file) {
        Pack pack = Pack.readIfThere(context.disk(), file, origin instanceof Path);
        hub.loop.post(() -> {
            if (origin instanceof Registration registration && !registration.open) return;
            put(origin, pack);
            apply();
        });
    }

    private synchronized void put(Object origin, @Nullable Pack pack) {
        if (pack == null) {
            byOrigin.remove(origin);
        } else {
            byOrigin.merge(origin, pack, (before, now) -> now.after(before));
        }
        packs = byOrigin.values().stream().sorted(ORDER).toList();
    }

    private void apply() {
        for (Sheet sheet : sheets.get()) {
            sheet.leftoversInUse().forEach(Setting::resolve);
            for (Setting<?> setting : sheet.settingsInUse()) {
                boolean wasCovered = setting.resolved().override() != null
                        || setting.resolved().misread() != null;
                if (wasCovered || !packs(setting).isEmpty() || player(setting) != null) {
                    setting.resolve();
                }
            }
        }
        warnings.check();
        hub.touch();
    }

    private boolean isPack(Path file) {
        return folder.equals(file.getParent()) && FileNames.endsWith(file, ".xml");
    }
}
