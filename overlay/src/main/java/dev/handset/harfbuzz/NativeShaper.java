package dev.handset.harfbuzz;

import static org.lwjgl.system.JNI.invokeP;
import static org.lwjgl.system.JNI.invokePI;
import static org.lwjgl.system.JNI.invokePP;
import static org.lwjgl.system.JNI.invokePPP;
import static org.lwjgl.system.JNI.invokePPPP;
import static org.lwjgl.system.JNI.invokePPPV;
import static org.lwjgl.system.JNI.invokePPV;
import static org.lwjgl.system.JNI.invokePV;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memGetInt;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;

/** Shapes one run at a time with HarfBuzz, and holds the result until the next. It belongs to one thread. */
public final class NativeShaper implements AutoCloseable {
    private static final int READ_ONLY = 1;
    private static final int LEFT_TO_RIGHT = 4;
    private static final int RIGHT_TO_LEFT = 5;

    /** Of {@code hb_glyph_info_t}, and of {@code hb_glyph_position_t}. */
    private static final long GLYPH_BYTES = 20;

    private static final int FEATURE_BYTES = 16;
    private static final int CONTEXTUAL_ALTERNATES = 0x63616C74;
    private static final int LIGATURES = 0x6C696761;

    private final Functions hb;
    private final long buffer;
    private final ByteBuffer ligaturesOff = allocate(2 * FEATURE_BYTES);

    /** HarfBuzz reads each key for as long as its font lives. */
    private final IdentityHashMap<ByteBuffer, Long> fonts = new IdentityHashMap<>();

    private ByteBuffer arguments = allocate(512);
    private long language;
    private long infos;
    private long positions;

    public NativeShaper(Functions functions, String languageTag) {
        hb = functions;
        buffer = invokeP(hb.createBuffer);
        // A tag, the value 0, and the range of all text.
        ligaturesOff.putInt(0, CONTEXTUAL_ALTERNATES).putInt(12, -1);
        ligaturesOff.putInt(FEATURE_BYTES, LIGATURES).putInt(FEATURE_BYTES + 12, -1);
        setLanguage(languageTag);
    }

    public void setLanguage(String tag) {
        byte[] letters = tag.getBytes(StandardCharsets.US_ASCII);
        language = invokePP(memAddress(room(letters.length).put(0, letters)), letters.length, hb.language);
    }

    /** Takes the run from {@code start} to {@code end}. The rest of the first {@code length} characters is its context. */
    public void setText(char[] text, int length, int start, int end, boolean rightToLeft) {
        ByteBuffer copy = room(2 * length);
        for (int i = 0; i < length; i++) copy.putChar(2 * i, text[i]);
        invokePV(buffer, hb.clear);
        // LWJGL 3.2.3 has no call of this function's shape. C ignores the two arguments too many.
        invokePPV(buffer, memAddress(copy), length, start, end - start, 0, 0, hb.addText);
        invokePV(buffer, rightToLeft ? RIGHT_TO_LEFT : LEFT_TO_RIGHT, hb.setDirection);
        invokePPV(buffer, language, hb.setLanguage);
        invokePV(buffer, hb.guessScript);
    }

    /**
     * Returns the number of glyphs, which lie from left to right.
     *
     * @param file a direct buffer, whose first face is used
     * @param variations a position on each of its axes, the same at every call
     */
    public int shape(ByteBuffer file, int[] variations, boolean ligatures) {
        Long font = fonts.get(file);
        if (font == null) {
            font = open(file, variations);
            fonts.put(file, font);
        }
        invokePPPV(font.longValue(), buffer, memAddress(ligaturesOff), ligatures ? 0 : 2, hb.shape);
        infos = invokePPP(buffer, 0L, hb.infos);
        positions = invokePPP(buffer, 0L, hb.positions);
        return infos == 0 || positions == 0 ? 0 : invokePI(buffer, hb.length);
    }

    public int glyph(int index) {
        return memGetInt(infos + GLYPH_BYTES * index);
    }

    /** An index into the text. */
    public int cluster(int index) {
        return memGetInt(infos + GLYPH_BYTES * index + 8);
    }

    /** In font units, as the offsets are. */
    public int advance(int index) {
        return memGetInt(positions + GLYPH_BYTES * index);
    }

    public int offsetX(int index) {
        return memGetInt(positions + GLYPH_BYTES * index + 8);
    }

    public int offsetY(int index) {
        return memGetInt(positions + GLYPH_BYTES * index + 12);
    }

    /** Lets go of all files. They are opened again as needed. */
    public void forgetFonts() {
        for (long font : fonts.values()) invokePV(font, hb.destroyFont);
        fonts.clear();
    }

    /** Call it once. */
    @Override
    public void close() {
        forgetFonts();
        invokePV(buffer, hb.destroyBuffer);
    }

    private long open(ByteBuffer file, int[] variations) {
        long blob = invokePPPP(memAddress(file), file.remaining(), READ_ONLY, 0L, 0L, hb.createBlob);
        long face = invokePP(blob, 0, hb.createFace);
        long font = invokePP(face, hb.createFont);
        invokePV(face, hb.destroyFace);
        invokePV(blob, hb.destroyBlob);
        if (variations.length > 0) {
            room(4 * variations.length).asIntBuffer().put(variations);
            invokePPV(font, memAddress(arguments), variations.length, hb.setVariations);
        }
        return font;
    }

    private ByteBuffer room(int bytes) {
        if (arguments.capacity() < bytes) arguments = allocate(2 * bytes);
        return arguments;
    }

    private static ByteBuffer allocate(int bytes) {
        return ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
    }
}
