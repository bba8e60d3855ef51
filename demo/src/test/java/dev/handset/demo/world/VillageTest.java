package dev.handset.demo.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class VillageTest {
    private final Village village = new Village();
    private final Player player = village.player();

    private Village.Walk walk(float forward, float right, boolean sprint, float seconds, int frames) {
        List<Village.Walk> walks = new ArrayList<>();
        village.onWalkEnded(walks::add);
        player.steer(forward, right, sprint);
        for (int i = 0; i < frames; i++) village.update(seconds / frames);
        player.steer(0, 0, false);
        village.update(0.1f);
        assertThat(walks).hasSize(1);
        return walks.get(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 144})
    void speedDoesNotDependOnTheFrameRate(int frames) {
        float start = player.z();
        player.setSpeed(7);
        Village.Walk walk = walk(1, 0, false, 1, frames);
        assertThat(start - player.z()).isCloseTo(7, within(0.01f));
        assertThat(walk.metres()).isCloseTo(7, within(0.01f));
        assertThat(walk.seconds()).isCloseTo(1, within(0.01f));
    }

    @Test
    void aDiagonalIsNoFasterAndRightIsEastWhenFacingNorth() {
        assertThat(walk(1, 1, false, 1, 10).metres()).isCloseTo(3, within(0.01f));
        assertThat(player.x()).isCloseTo(2.12f, within(0.01f));
    }

    @Test
    void sprintingIsFasterOnlyWhereItIsAllowed() {
        assertThat(walk(1, 0, true, 1, 10).metres()).isGreaterThan(5);
        player.setCanSprint(false);
        assertThat(walk(1, 0, true, 1, 10).metres()).isCloseTo(3, within(0.01f));
    }

    @Test
    void theHallStopsThePlayerEvenInOneLongFrame() {
        player.setSpeed(10);
        walk(1, 0, true, 5, 1);
        assertThat(player.z()).isBetween(-16f, -15.5f);
    }

    @Property(seed = "3", tries = 25)
    void thePlayerNeverEntersABuildingOrLeavesTheVillage(
            @ForAll @Size(12) List<@IntRange(min = -1000, max = 1000) Integer> turns) {
        Village fresh = new Village();
        fresh.player().setSpeed(10);
        fresh.player().steer(1, 0, true);
        for (int turn : turns) {
            fresh.view().look(turn, 0);
            fresh.update(1);
            float x = fresh.player().x();
            float z = fresh.player().z();
            assertThat(Plan.BUILDINGS).noneMatch(building -> building.covers(x, z, 0));
            assertThat(Math.hypot(x, z)).isLessThan(Plan.RADIUS + 0.01);
        }
    }

    @Test
    void aCollectedCoinIsCountedOnceAndGone() {
        int before = village.count(Kind.COIN);
        List<Integer> totals = new ArrayList<>();
        village.onCoinCollected(() -> totals.add(village.coins()));
        walk(1, 0, false, 2.2f, 20);
        assertThat(totals).containsExactly(1, 2);
        assertThat(village.count(Kind.COIN)).isEqualTo(before - 2);
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void fiftyThingsFindFreeGround(Kind kind) {
        int before = village.count(kind);
        assertThat(village.spawn(kind, 50)).isEqualTo(50);
        assertThat(village.count(kind)).isEqualTo(before + 50);
        assertThat(village.things()).allMatch(thing -> Plan.isOpen(thing.x(), thing.z(), 0));
    }

    @Test
    void aFullVillageSaysHowManyItTook() {
        int room = Village.CAPACITY - village.count(Kind.COIN);
        assertThat(village.spawn(Kind.COIN, 1000)).isEqualTo(room);
        assertThat(village.spawn(Kind.COIN, 1)).isZero();
    }

    @Test
    void villagersWanderAndKeepOutOfBuildings() {
        village.spawn(Kind.VILLAGER, 20);
        List<Thing> villagers = village.things().stream()
                .filter(thing -> thing.kind() == Kind.VILLAGER)
                .toList();
        List<Float> starts = villagers.stream().map(Thing::x).toList();
        for (int second = 0; second < 30; second++) {
            village.update(1);
            assertThat(villagers).allMatch(villager -> Plan.isOpen(villager.x(), villager.z(), 0));
        }
        assertThat(villagers).extracting(Thing::x).doesNotContainAnyElementsOf(starts);
    }

    @Test
    void theClockWrapsAtMidnight() {
        village.sky().setHour(23);
        village.sky().setDayLength(24);
        village.update(2);
        assertThat(village.sky().hour()).isCloseTo(1, within(0.001f));
    }
}
