package dev.handset.kit;

import dev.handset.element.Role;
import dev.handset.ui.Box;
import dev.handset.ui.TextBuffer;
import dev.handset.ui.Ui;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** A list whose items the player selects. Each row is a row, for the mod to fill. */
public final class ListBox<T> extends ItemView<T> {
    /**
     * @param label its key, and its name for narration, which is translated
     * @param name what narration and tests call an item's row
     */
    public ListBox(String label, ToLongFunction<T> id, Function<T, ? extends CharSequence> name, SelectionMode mode) {
        super(label, new SortedItems<>(id), name, mode, Role.OPTION);
    }

    /** Opens it, and returns it. With no height given, it takes what its parent has left. */
    public ListBox<T> open(Ui ui, List<? extends T> list) {
        begin(ui, list, Role.LIST);
        return this;
    }

    @Override
    void lead(Ui ui, Box box, int at, TextBuffer value) {
        ui.width(2).height(ROW_HEIGHT).leaf().close();
    }
}
