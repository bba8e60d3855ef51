package dev.handset.glfw;

import dev.handset.element.Cursor;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;

/**
 * Shows the overlay's cursor shapes, and then the host's cursor again. GLFW cannot say which that is, so with no word
 * from the host this does nothing. On the main thread.
 */
final class CursorShapes {
    /** Null while the cursor is the host's. Any thread. */
    volatile @Nullable Cursor wanted;

    private final long window;
    private final @Nullable LongSupplier hosts;
    private final Map<Cursor, Long> made = new EnumMap<>(Cursor.class);
    private @Nullable Cursor shown;
    private long hostsCursor;
    private boolean closed;

    CursorShapes(long window, @Nullable LongSupplier hosts) {
        this.window = window;
        this.hosts = hosts;
    }

    boolean isShowing() {
        return shown != null;
    }

    /** Enters the trap itself, as the host's code must run outside it. */
    void update(ErrorTrap trap) {
        Cursor next = closed ? null : wanted;
        if (hosts == null || (next == null && shown == null)) return;
        long before = hostsCursor;
        hostsCursor = hosts.getAsLong();
        // A host that has changed its cursor has also replaced ours.
        if (next == shown && before == hostsCursor) return;
        shown = next;
        try (ErrorTrap ours = trap.enter()) {
            GLFW.glfwSetCursor(window, next == null ? hostsCursor : made.computeIfAbsent(next, CursorShapes::make));
        }
    }

    void close(ErrorTrap trap) {
        closed = true;
        update(trap);
        try (ErrorTrap ours = trap.enter()) {
            made.values().stream().filter(handle -> handle != 0).forEach(GLFW::glfwDestroyCursor);
            made.clear();
        }
    }

    /** 0, which is the arrow, for a shape that the system or a GLFW before 3.4 lacks. */
    private static long make(Cursor shape) {
        int standard = switch (shape) {
            case ARROW -> 0;
            case TEXT -> GLFW.GLFW_IBEAM_CURSOR;
            case HAND -> GLFW.GLFW_HAND_CURSOR;
            case CROSSHAIR -> GLFW.GLFW_CROSSHAIR_CURSOR;
            case RESIZE_X -> GLFW.GLFW_HRESIZE_CURSOR;
            case RESIZE_Y -> GLFW.GLFW_VRESIZE_CURSOR;
            case RESIZE_CORNER -> GLFW.GLFW_RESIZE_NWSE_CURSOR;
            case MOVE -> GLFW.GLFW_RESIZE_ALL_CURSOR;
            case NOT_ALLOWED -> GLFW.GLFW_NOT_ALLOWED_CURSOR;
        };
        return standard == 0 ? 0 : GLFW.glfwCreateStandardCursor(standard);
    }
}
