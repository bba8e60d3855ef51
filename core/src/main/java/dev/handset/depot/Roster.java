package dev.handset.depot;

import dev.handset.config.Config;
import dev.handset.config.Settings;
import dev.handset.language.RichText;
import dev.handset.loop.Owner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The depots, and which of them shows which config. A config that no registered depot claims gets a stand-in. */
final class Roster {
    private static final Pattern GUID = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}._-]{0,119}");

    private final Mods mods;
    private final Settings settings;
    private final Aliases aliases = new Aliases(this);
    private final Map<String, Depot> registered = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    /** By config id, the depot that last asked to open it. */
    private final Map<String, Depot> openers = new HashMap<>();

    private final AtomicLong revision = new AtomicLong();
    private Map<Config, Depot> byConfig = Map.of();
    private volatile List<Depot> all = List.of();
    private volatile @Nullable List<Config> sortedOut;

    Roster(Mods mods, Settings settings) {
        this.mods = mods;
        this.settings = settings;
        settings.onAlias(aliases::add);
        settings.shown().setOwners(this::ownerOf);
    }

    synchronized Depot register(Owner owner) {
        String guid = owner.guid();
        if (!GUID.matcher(guid).matches()) {
            throw new IllegalArgumentException("A GUID is up to 120 letters, digits, dots, hyphens and underscores,"
                    + " such as ada.farm, which \"" + guid + "\" is not");
        }
        if (owner.name().isBlank()) throw new IllegalArgumentException("The depot " + guid + " needs a name");
        Depot depot = new Depot(mods, this, owner, true);
        Depot earlier = registered.putIfAbsent(guid, depot);
        if (earlier != null) throw new IllegalArgumentException(earlier.name() + " already has the GUID " + guid);
        invalidate();
        // Sorting all depots out for each of thousands would take minutes, so that waits until someone asks.
        if (aliases.hasAnyOnStandIns()) refresh();
        return depot;
    }

    synchronized void remove(Depot depot) {
        registered.remove(depot.guid());
        openers.values().removeIf(opener -> opener == depot);
        invalidate();
        refresh();
        all.forEach(Depot::forgetRetiredTypes);
    }

    synchronized void checkUnclaimed(String configId, Depot asker) {
        Depot claimant = claimant(configId);
        if (claimant != null && claimant != asker) {
            throw new IllegalArgumentException("The config " + configId + " belongs to " + claimant.name());
        }
        openers.put(configId, asker);
    }

    List<Depot> all() {
        refresh();
        return all;
    }

    Optional<Depot> find(String guid) {
        return all().stream()
                .filter(depot -> depot.guid().equalsIgnoreCase(guid))
                .min(Comparator.comparing(depot -> !depot.guid().equals(guid)));
    }

    synchronized Optional<Depot> depotOf(Config config) {
        Depot claimant = config.bound() ? claimant(config.id()) : null;
        if (claimant != null) return Optional.of(claimant);
        refresh();
        return Optional.ofNullable(byConfig.get(config));
    }

    long revision() {
        refresh();
        return revision.get();
    }

    void touch() {
        revision.incrementAndGet();
        mods.loop().stir();
    }

    synchronized void invalidate() {
        sortedOut = null;
        mods.loop().stir();
    }

    /** Free unless a depot or a config has come or gone. */
    void refresh() {
        if (sortedOut != settings.configs()) sortOut();
    }

    private synchronized void sortOut() {
        List<Config> configs = settings.configs();
        Map<Config, Depot> owners = new HashMap<>();
        Map<Depot, List<Config>> shown = new HashMap<>();
        registered.values().forEach(depot -> shown.put(depot, new ArrayList<>()));
        for (Config config : configs) {
            Depot claimant = claimant(config.id());
            Depot depot = claimant != null ? claimant : standIn(config);
            owners.put(config, depot);
            List<Config> own = shown.computeIfAbsent(depot, unused -> new ArrayList<>());
            own.add(config.id().equals(depot.guid()) ? 0 : own.size(), config);
        }
        shown.forEach(Depot::show);
        List<Depot> now = shown.keySet().stream()
                .sorted(Comparator.comparing(
                                (Depot depot) -> RichText.plain(depot.name()), String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(Depot::guid))
                .toList();
        if (!now.equals(all)) all = now;
        byConfig = owners;
        sortedOut = configs;
        touch();
        aliases.follow(owners);
    }

    private synchronized @Nullable Owner ownerOf(String configId) {
        Depot claimant = claimant(configId);
        return claimant == null ? null : claimant.owner();
    }

    private @Nullable Depot claimant(String configId) {
        Depot opener = openers.get(configId);
        if (opener != null && opener.registered() && opener.hasOpened(configId)) return opener;
        int slash = configId.indexOf('/');
        return registered.get(slash < 0 ? configId : configId.substring(0, slash));
    }

    private Depot standIn(Config config) {
        Depot before = byConfig.get(config);
        if (before != null && !before.registered() && before.guid().equals(config.id())) return before;
        return new Depot(mods, this, new Owner(config.id(), config.name()), false).icon("file-text");
    }
}
