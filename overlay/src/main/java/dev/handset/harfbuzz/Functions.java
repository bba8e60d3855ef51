package dev.handset.harfbuzz;

import org.lwjgl.system.SharedLibrary;
import org.lwjgl.util.harfbuzz.HarfBuzz;

/**
 * The addresses of the functions that shaping needs. They are called without LWJGL's binding, which runs on only the
 * version that it was made for, so that the agent can bring the bare library into any game.
 */
public final class Functions {
    private final SharedLibrary library = HarfBuzz.getLibrary();

    final long createBlob = find("hb_blob_create");
    final long destroyBlob = find("hb_blob_destroy");
    final long createFace = find("hb_face_create");
    final long destroyFace = find("hb_face_destroy");
    final long createFont = find("hb_font_create");
    final long destroyFont = find("hb_font_destroy");
    final long setVariations = find("hb_font_set_var_coords_normalized");
    final long createBuffer = find("hb_buffer_create");
    final long destroyBuffer = find("hb_buffer_destroy");
    final long clear = find("hb_buffer_clear_contents");
    final long addText = find("hb_buffer_add_utf16");
    final long setDirection = find("hb_buffer_set_direction");
    final long setLanguage = find("hb_buffer_set_language");
    final long guessScript = find("hb_buffer_guess_segment_properties");
    final long length = find("hb_buffer_get_length");
    final long infos = find("hb_buffer_get_glyph_infos");
    final long positions = find("hb_buffer_get_glyph_positions");
    final long language = find("hb_language_from_string");
    final long shape = find("hb_shape");

    /**
     * Loads the library, which may unpack it to the disk. Any thread.
     *
     * @throws LinkageError if its jar or its natives, or LWJGL's, are missing
     */
    public Functions() {}

    private long find(String name) {
        long address = library.getFunctionAddress(name);
        if (address == 0) throw new UnsatisfiedLinkError(library.getName() + " has no " + name);
        return address;
    }
}
