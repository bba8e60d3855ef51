package dev.handset.engine;

import dev.handset.element.Keystrokes;
import dev.handset.value.Key;
import java.util.ArrayList;
import java.util.List;

/** The key events of this frame that navigation did not use. */
final class FrameKeys implements Keystrokes {
    final List<InputQueue.Event> events = new ArrayList<>();

    void clear(InputQueue pool) {
        for (int i = 0; i < events.size(); i++) pool.recycle(events.get(i));
        events.clear();
    }

    @Override
    public int count() {
        return events.size();
    }

    @Override
    public Key key(int index) {
        return events.get(index).key;
    }

    @Override
    public int codePoint(int index) {
        return events.get(index).codePoint;
    }

    @Override
    public char shortcut(int index) {
        return events.get(index).shortcut;
    }

    @Override
    public boolean holds(int index, Key modifier) {
        return (events.get(index).modifiers & InputQueue.modifierBit(modifier)) != 0;
    }
}
