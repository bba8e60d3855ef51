import org.jspecify.annotations.NullMarked;

/** The phone, the widgets and their OpenGL painter. */
@NullMarked
module dev.handset.overlay {
    requires transitive dev.handset.core;
    requires transitive dev.handset.themes;
    requires com.fasterxml.jackson.core;
    requires org.lwjgl;
    requires org.lwjgl.glfw;
    requires org.lwjgl.nanovg;
    requires org.lwjgl.opengl;
    requires org.lwjgl.stb;
    requires static imgui.binding;
    requires static java.instrument;
    requires static jdk.management;
    requires static org.lwjgl.harfbuzz;
    requires static org.objectweb.asm;

    exports dev.handset.app;
    exports dev.handset.element;
    exports dev.handset.input;
    exports dev.handset.kit;
    exports dev.handset.overlay;
    exports dev.handset.testing;
    exports dev.handset.tree;
    exports dev.handset.ui;
}
