package dev.handset.sync;

import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.io.Versions;
import dev.handset.language.Phrase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the versions that each side requires of the other. */
final class Admission {
    private Admission() {}

    /** What a client says of its mods. */
    static List<Message.Mod> describe(Mods mods) {
        return registered(mods).stream()
                .map(depot -> new Message.Mod(depot.guid(), depot.version(), Sharing.minimumOf(depot)))
                .toList();
    }

    /** Why a client with these mods may not join; empty if it may. */
    static List<String> objections(Mods server, List<Message.Mod> clientsMods) {
        Map<String, Message.Mod> client = new HashMap<>();
        clientsMods.forEach(mod -> client.put(mod.guid(), mod));
        List<String> objections = new ArrayList<>();
        for (Depot depot : registered(server)) {
            Message.Mod theirs = client.get(depot.guid());
            String minimum = Sharing.minimumOf(depot);
            if (!minimum.isEmpty() && (theirs == null || !Versions.isAtLeast(theirs.version(), minimum))) {
                objections.add(serverNeeds(wanted(depot, minimum), theirs));
            }
            if (theirs != null
                    && !theirs.minimum().isEmpty()
                    && !Versions.isAtLeast(depot.version(), theirs.minimum())) {
                objections.add(clientNeeds(wanted(depot, theirs.minimum()), depot.version()));
            }
        }
        return objections;
    }

    private static List<Depot> registered(Mods mods) {
        return mods.depots().stream().filter(Depot::registered).toList();
    }

    private static String wanted(Depot depot, String minimum) {
        return depot.name() + " (" + depot.guid() + ") " + minimum;
    }

    private static String serverNeeds(String wanted, Message.@Nullable Mod present) {
        if (present == null) return Phrase.english("sync.serverNeeds.absent", wanted);
        return present.version().isEmpty()
                ? Phrase.english("sync.serverNeeds.unversioned", wanted)
                : Phrase.english("sync.serverNeeds", wanted, present.version());
    }

    private static String clientNeeds(String wanted, String version) {
        return version.isEmpty()
                ? Phrase.english("sync.clientNeeds.unversioned", wanted)
                : Phrase.english("sync.clientNeeds", wanted, version);
    }
}
