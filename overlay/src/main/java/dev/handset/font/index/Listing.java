package dev.handset.font.index;

import dev.handset.font.sfnt.CharacterMap;
import dev.handset.font.sfnt.Directory;
import dev.handset.font.sfnt.Tables;
import dev.handset.font.sfnt.Variations;
import java.io.IOException;
import java.lang.Character.UnicodeScript;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What the index knows of one face of a file, without keeping the file open. Immutable, and compared by identity. */
public final class Listing {
    private static final int MAX_TABLE_BYTES = 4 << 20;
    private static final int MAX_SCRIPTS = 256;
    private static final int FAMILY = 1;
    private static final int WHOLE_FAMILY = 16;
    private static final int NORMAL_WIDTH = 5;

    /** The script tags of OpenType that are not codes of ISO 15924. */
    private static final Map<String, String> SCRIPT_CODES = Map.ofEntries(
            Map.entry("dev2", "deva"),
            Map.entry("bng2", "beng"),
            Map.entry("gur2", "guru"),
            Map.entry("gjr2", "gujr"),
            Map.entry("ory2", "orya"),
            Map.entry("tml2", "taml"),
            Map.entry("tel2", "telu"),
            Map.entry("knd2", "knda"),
            Map.entry("mlm2", "mlym"),
            Map.entry("mym2", "mymr"));

    public final Path file;

    /** Its number in a collection. */
    public final int face;

    public final boolean color;

    /** In lower case. */
    final String family;

    final int weight;

    /** Steps from the normal width, negative where narrower. */
    final int stretch;

    final boolean slanted;
    final boolean monospaced;
    final boolean serifs;

    /** It shows a placeholder for every character. */
    final boolean lastResort;

    /** Its real glyphs are in a form that Handset does not draw. */
    final boolean svg;

    /** The first 32 bits of those that the table {@code OS/2} has for code pages. */
    final int codePages;

    final Coverage coverage;

    private final Set<UnicodeScript> laidOut = EnumSet.noneOf(UnicodeScript.class);
    private final boolean appleLayout;

    Listing(Path file, int face, Directory directory) throws IOException {
        directory.requireGlyphs();
        this.file = file;
        this.face = face;
        color = directory.hasColor();
        svg = directory.has("SVG ") && !color;
        coverage = new Coverage(new CharacterMap(directory.read("cmap", 0, MAX_TABLE_BYTES)).characters());
        family = familyIn(directory.read("name", 0, MAX_TABLE_BYTES));
        ByteBuffer head = directory.read("head", 0, 54);
        ByteBuffer os2 = directory.read("OS/2", 0, 86);
        int style = head.getChar(44);
        int stated = directory.has("CFF2") ? Variations.REGULAR_WEIGHT : Tables.wordOrZero(os2, 4);
        weight = stated >= 100 ? stated : (style & 1) != 0 ? 700 : Variations.REGULAR_WEIGHT;
        stretch = Tables.wordOrZero(os2, 6) == 0 ? 0 : os2.getChar(6) - NORMAL_WIDTH;
        slanted = (style & 2) != 0 || (Tables.wordOrZero(os2, 62) & 1) != 0;
        int panose = Tables.wordOrZero(os2, 32);
        serifs = panose >= 0x202 && panose <= 0x20A;
        monospaced = Tables.wordOrZero(directory.read("post", 0, 16), 14) != 0;
        codePages = Tables.wordOrZero(os2, 78) << 16 | Tables.wordOrZero(os2, 80);
        String joined = family.replace(" ", "");
        lastResort = (head.getChar(16) & 1 << 14) != 0
                || joined.contains("lastresort")
                || joined.startsWith("adobeblank")
                || joined.startsWith("adobenotdef");
        appleLayout = directory.has("morx");
        addScripts(directory, "GSUB");
        addScripts(directory, "GPOS");
    }

    /** Whether it has the first {@code count} characters. */
    public boolean covers(int[] codePoints, int count) {
        for (int i = 0; i < count; i++) {
            if (!coverage.has(codePoints[i])) return false;
        }
        return true;
    }

    /** Whether it has the rules by which the script's letters join and stack. */
    boolean laysOut(UnicodeScript script) {
        return appleLayout || laidOut.contains(script);
    }

    @Override
    public String toString() {
        return face == 0 ? file.toString() : file + ", face " + face;
    }

    private void addScripts(Directory directory, String table) throws IOException {
        int start = Tables.wordOrZero(directory.read(table, 0, 6), 4);
        if (start == 0) return;
        ByteBuffer list = directory.read(table, start, 2 + 6 * MAX_SCRIPTS);
        for (int i = 0; i < Math.min(MAX_SCRIPTS, list.getChar(0)); i++) {
            String tag = Directory.tag(list, 2 + 6 * i);
            if (!tag.equals("DFLT")) laidOut.add(scriptOf(SCRIPT_CODES.getOrDefault(tag, tag.trim())));
        }
    }

    private static UnicodeScript scriptOf(String code) {
        try {
            return UnicodeScript.forName(code);
        } catch (IllegalArgumentException unknown) {
            return UnicodeScript.UNKNOWN;
        }
    }

    /** Prefers the name that all weights share, in English. */
    private static String familyIn(ByteBuffer names) {
        String family = "";
        int best = 0;
        for (int i = 0; i < Tables.wordOrZero(names, 2); i++) {
            int record = 6 + 12 * i;
            int kind = names.getChar(record + 6);
            if (kind != FAMILY && kind != WHOLE_FAMILY) continue;
            int language = names.getChar(record + 4);
            int merit = (language == 0 || language == 0x409 ? 3 : 1) + (kind == WHOLE_FAMILY ? 1 : 0);
            if (merit <= best) continue;
            best = merit;
            ByteBuffer text = names.slice(names.getChar(4) + names.getChar(record + 10), names.getChar(record + 8));
            boolean macintosh = names.getChar(record) == 1;
            family = (macintosh ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_16BE)
                    .decode(text)
                    .toString();
        }
        return family.toLowerCase(Locale.ROOT);
    }
}
