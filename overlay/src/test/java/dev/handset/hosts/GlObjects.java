package dev.handset.hosts;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL32C;

/** Counts a context's objects, by asking after every name that it can have handed out so far. */
final class GlObjects {
    private static final int NAMES = 20_000;
    private static final Map<String, IntPredicate> KINDS = Map.of(
            "textures", GL32C::glIsTexture,
            "buffers", GL32C::glIsBuffer,
            "framebuffers", GL32C::glIsFramebuffer,
            "renderbuffers", GL32C::glIsRenderbuffer,
            "vertex arrays", GL32C::glIsVertexArray,
            "programs", GL32C::glIsProgram,
            "shaders", GL32C::glIsShader);

    private GlObjects() {}

    static Map<String, Long> count() {
        Map<String, Long> counts = new TreeMap<>();
        KINDS.forEach((kind, exists) ->
                counts.put(kind, IntStream.range(1, NAMES).filter(exists).count()));
        return counts;
    }
}
