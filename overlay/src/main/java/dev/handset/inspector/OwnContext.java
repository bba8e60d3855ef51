package dev.handset.inspector;

import imgui.ImGui;
import imgui.ImGuiIO;
import imgui.binding.ImGuiStruct;
import imgui.flag.ImGuiBackendFlags;
import imgui.internal.ImGuiContext;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/**
 * The inspector's ImGui context, which is current only inside {@link #run}.
 *
 * <p>imgui-java answers {@code getIO()}, {@code getStyle()}, {@code createContext()} and the like with one static object
 * each, whose pointer it overwrites. A host keeps those objects, so their pointers are put back too.
 */
final class OwnContext implements AutoCloseable {
    private final List<ImGuiStruct> shared = sharedObjects();
    private final ImGuiContext own = new ImGuiContext(0);

    OwnContext() {
        run(() -> {
            own.ptr = ImGui.createContext().ptr;
            ImGui.setCurrentContext(own);
            ImGuiIO io = ImGui.getIO();
            io.setIniFilename(null);
            io.setLogFilename(null);
            io.setConfigMacOSXBehaviors(false);
            io.setConfigWindowsResizeFromEdges(false);
            io.setConfigWindowsMoveFromTitleBarOnly(true);
            io.addBackendFlags(ImGuiBackendFlags.RendererHasVtxOffset);
        });
    }

    void run(Runnable work) {
        long[] pointers = shared.stream().mapToLong(object -> object.ptr).toArray();
        ImGuiContext host = new ImGuiContext(ImGui.getCurrentContext().ptr);
        ImGui.setCurrentContext(own);
        try {
            work.run();
        } finally {
            ImGui.setCurrentContext(host);
            for (int i = 0; i < pointers.length; i++) shared.get(i).ptr = pointers[i];
        }
    }

    @Override
    public void close() {
        run(() -> ImGui.destroyContext(own));
    }

    private static List<ImGuiStruct> sharedObjects() {
        List<ImGuiStruct> found = new ArrayList<>();
        for (Field field : ImGui.class.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers()) || !ImGuiStruct.class.isAssignableFrom(field.getType())) {
                continue;
            }
            try {
                field.setAccessible(true);
                if (field.get(null) instanceof ImGuiStruct object) found.add(object);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException("imgui-java's " + field.getName() + " cannot be read", e);
            }
        }
        return found;
    }
}
