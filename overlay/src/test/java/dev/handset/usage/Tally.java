package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.testing.Harness;
import dev.handset.testing.Widget;
import dev.handset.value.Key;

/** A player who counts their inputs: each click, key, button and letter is one. */
final class Tally {
    enum Device {
        MOUSE,
        KEYBOARD,
        GAMEPAD
    }

    private final Harness harness;
    private final Device device;
    private int count;

    Tally(Harness harness, Device device) {
        this.harness = harness;
        this.device = device;
    }

    int count() {
        return count;
    }

    /** Opens the phone, and on it the screen of this tile. Counting starts there: the way depends on the grid. */
    Tally open(String tile) {
        if (device == Device.MOUSE) {
            harness.click("Phone");
        } else {
            harness.press(device == Device.KEYBOARD ? Key.O : Key.PAD_BACK);
        }
        use(tile);
        count = 1;
        return this;
    }

    Tally type(String letters) {
        count += letters.length();
        harness.type(letters);
        return this;
    }

    /** A chord is one input. */
    Tally press(Key... keys) {
        count++;
        harness.press(keys);
        return this;
    }

    /** Clicks a widget that is in view, or steers the focus to it and presses. */
    Tally use(String label) {
        assertThat(harness.shows(label)).as("%s is in view", label).isTrue();
        if (device == Device.MOUSE) {
            count++;
            harness.click(label);
            return this;
        }
        boolean pad = device == Device.GAMEPAD;
        for (int i = 0;
                harness.focused().filter(widget -> widget.label().equals(label)).isEmpty();
                i++) {
            assertThat(i).as("steps towards %s", label).isLessThan(20);
            Widget goal = harness.find(label);
            Widget at = harness.focused().orElse(null);
            if (at == null || goal.y() >= at.y() + at.height()) {
                press(pad ? Key.PAD_DOWN : Key.DOWN);
            } else if (goal.y() + goal.height() <= at.y()) {
                press(pad ? Key.PAD_UP : Key.UP);
            } else if (goal.x() > at.x()) {
                press(pad ? Key.PAD_RIGHT : Key.RIGHT);
            } else {
                press(pad ? Key.PAD_LEFT : Key.LEFT);
            }
        }
        return press(pad ? Key.PAD_A : Key.ENTER);
    }
}
