package dev.handset.plugin;

import dev.handset.code.Build;
import dev.handset.code.Code;
import dev.handset.code.Requirement;
import dev.handset.config.Problem;
import dev.handset.depot.Depot;
import dev.handset.depot.Mods;
import dev.handset.io.FileNames;
import dev.handset.language.Phrase;
import dev.handset.plugin.ModFile.State;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pass over all files, which starts each mod that can run after those that it requires, and says why the rest cannot. */
final class Launch {
    private final Mods mods;
    private final ClassLoader game;
    private final Switches switches;
    private final Collection<Slot> slots;
    private final List<Slot> running;
    private final boolean live;
    private final Set<Slot> visited = new HashSet<>();
    /** The files whose requirements are being started, the outermost first. */
    private final List<Slot> trail = new ArrayList<>();

    private final Map<Slot, String> circles = new HashMap<>();

    /** Each mod that starts is added to {@code running}. */
    Launch(Mods mods, ClassLoader game, Switches switches, Collection<Slot> slots, List<Slot> running, boolean live) {
        this.mods = mods;
        this.game = game;
        this.switches = switches;
        this.slots = slots;
        this.running = running;
        this.live = live;
    }

    void startAll() {
        slots.forEach(this::visit);
    }

    private void visit(Slot slot) {
        if (trail.contains(slot)) noteCircle(trail.subList(trail.indexOf(slot), trail.size()));
        if (!visited.add(slot)) return;
        Build build = slot.build();
        if (switches.isOff(build)) {
            slot.forgive();
            slot.conclude(State.OFF, null, live);
        } else if (build.rival() != null) {
            refuse(slot, State.FAILED, Phrase.english("modFile.twin", FileNames.of(build.rival()), build.guid()));
        } else if (slot.run() != null) {
            slot.conclude(State.RUNNING, build.problem() == null ? null : whyBroken(build), live);
        } else {
            trail.add(slot);
            build.requires().stream().flatMap(this::fileFor).forEach(this::visit);
            trail.remove(slot);
            start(slot);
        }
    }

    private void start(Slot slot) {
        Build build = slot.build();
        String circle = circles.get(slot);
        if (circle != null) {
            refuse(slot, State.FAILED, Phrase.english("modFile.circle", circle));
            return;
        }
        List<Run.Need> needs = new ArrayList<>();
        for (Requirement requirement : build.requires()) {
            Run.Need need = meet(requirement);
            if (need == null) {
                refuse(slot, isSwitchedOff(requirement) ? State.WAITING : State.FAILED, whyUnmet(requirement));
                return;
            }
            needs.add(need);
        }
        Code code = build.code();
        Problem problem = build.problem() != null || code == null ? build.problem() : slot.start(code, needs, game);
        if (problem == null) running.add(slot);
        slot.conclude(problem == null ? State.RUNNING : State.FAILED, problem, live);
    }

    private void refuse(Slot slot, State state, String why) {
        slot.forgive();
        slot.conclude(state, new Problem(slot.build().file(), 0, why), live);
    }

    /** A requirement that a save has added says more than the compile errors that follow from its absence. */
    private @Nullable Problem whyBroken(Build build) {
        for (Requirement requirement : build.requires()) {
            if (depotFor(requirement) == null && fileFor(requirement).findAny().isEmpty()) {
                return new Problem(build.file(), 0, whyUnmet(requirement));
            }
        }
        return build.problem();
    }

    private Run.@Nullable Need meet(Requirement requirement) {
        Depot depot = depotFor(requirement);
        if (depot == null || !requirement.accepts(depot.version())) return null;
        for (Slot slot : running) {
            Run run = slot.run();
            if (run != null && run.owns(depot)) return new Run.Need(depot, run);
        }
        return new Run.Need(depot, null);
    }

    private String whyUnmet(Requirement requirement) {

        Depot depot = depotFor(requirement);
        if (depot != null) {
            return depot.version().isEmpty()
                    ? Phrase.english("modFile.requires.unversioned", requirement)
                    : Phrase.english("modFile.requires.old", requirement, depot.version());
        }
        State state =
                fileFor(requirement).map(slot -> slot.view().state()).findAny().orElse(null);
        if (state == null) return Phrase.english("modFile.requires.absent", requirement);
        if (state == State.OFF) return Phrase.english("modFile.requires.off", requirement);
        return Phrase.english(
                state == State.WAITING ? "modFile.requires.waiting" : "modFile.requires.failed", requirement);
    }

    private boolean isSwitchedOff(Requirement requirement) {
        return fileFor(requirement)
                .map(slot -> slot.view().state())
                .anyMatch(state -> state == State.OFF || state == State.WAITING);
    }

    private @Nullable Depot depotFor(Requirement requirement) {
        return mods.depots().stream()
                .filter(depot -> depot.registered() && depot.guid().equalsIgnoreCase(requirement.guid()))
                .findAny()
                .orElse(null);
    }

    private Stream<Slot> fileFor(Requirement requirement) {
        return slots.stream().filter(slot -> slot.provides(requirement.guid()));
    }

    /** Each member's text starts and ends with itself. */
    private void noteCircle(List<Slot> members) {
        for (int first = 0; first < members.size(); first++) {
            String text = Stream.concat(members.stream(), members.stream())
                    .skip(first)
                    .limit(members.size() + 1L)
                    .map(slot -> slot.build().guid())
                    .collect(Collectors.joining(" -> "));
            circles.putIfAbsent(members.get(first), text);
        }
    }
}
