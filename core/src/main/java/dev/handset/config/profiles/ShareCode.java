package dev.handset.config.profiles;

import com.fasterxml.jackson.databind.JsonNode;
import dev.handset.io.Json;
import dev.handset.io.TextFile;
import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/**
 * A profile as one line: {@code HSP1.}, and then in Base64 the CRC-32 of its JSON and that JSON deflated. Deflated data
 * marks its own end, so whatever was pasted behind a code does not count.
 */
public final class ShareCode {
    private static final String VERSION = "1";
    private static final Pattern START = Pattern.compile("HSP(\\d{1,4})\\.");
    private static final String NAME = "name";
    private static final Path SOURCE = Path.of("profile");
    private static final int CHUNK = 1 << 14;

    /** @param name empty if the text has none */
    public record Shared(String name, Profile profile) {}

    private ShareCode() {}

    public static String write(String name, Profile profile) {
        // JSON keeps no line break inside a string, so this touches only its layout.
        String json = Json.write(profile.toTree(false).put(NAME, name)).replaceAll("\n *", "");
        byte[] plain = json.getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(
                ByteBuffer.allocate(Integer.BYTES).putInt(checksum(plain)).array());
        Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
        try {
            deflater.setInput(plain);
            deflater.finish();
            byte[] chunk = new byte[CHUNK];
            while (!deflater.finished()) out.write(chunk, 0, deflater.deflate(chunk));
        } finally {
            deflater.end();
        }
        return "HSP" + VERSION + "." + Base64.getEncoder().withoutPadding().encodeToString(out.toByteArray());
    }

    /** Whether the text has the start of a code, and no JSON that this could be a part of. */
    private static boolean isOne(String text) {
        Matcher start = START.matcher(text);
        return start.find() && text.lastIndexOf('{', start.start()) < 0;
    }

    /** Reads a code or a profile's JSON. Throws {@link BadValueException}, and for bad JSON {@code BadFileException}. */
    public static Shared read(String text) {
        if (text.length() > TextFile.MAX_BYTES) throw refusal("profile.code.tooLarge");
        Matcher start = START.matcher(text);
        if (!isOne(text) || !start.find()) return new Shared("", Profile.parse(SOURCE, unfenced(text)));
        if (!start.group(1).equals(VERSION)) throw refusal("profile.code.newer");
        JsonNode root = Json.parse(SOURCE, new String(inflate(decode(text, start.end())), StandardCharsets.UTF_8));
        return new Shared(root.path(NAME).asText(), Profile.of(SOURCE, root));
    }

    /** JSON that was copied from a chat may still be in its code block. Its lines keep their numbers. */
    private static String unfenced(String text) {
        String bare = text.strip();
        int start = text.indexOf('{');
        int end = text.lastIndexOf('}');
        if (!bare.startsWith("`") || !bare.endsWith("`") || start < 0 || end < start) return text;
        return text.substring(0, start).replaceAll("[^\n]", "") + text.substring(start, end + 1);
    }

    /** Passes over what mail and chat programs put into a long line: breaks, quoting marks and invisible characters. */
    private static byte[] decode(String text, int from) {
        StringBuilder digits = new StringBuilder();
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < 128 && Character.isLetterOrDigit(c)) || c == '+' || c == '/') {
                digits.append(c);
            } else if (!isFiller(c)) {
                break;
            }
        }
        if (digits.length() % 4 == 1) digits.setLength(digits.length() - 1);
        return Base64.getDecoder().decode(digits.toString());
    }

    private static boolean isFiller(char c) {
        return c == '>'
                || Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || Character.getType(c) == Character.FORMAT;
    }

    private static byte[] inflate(byte[] packed) {
        if (packed.length <= Integer.BYTES) throw refusal("profile.code.cutOff");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Inflater inflater = new Inflater(true);
        try {
            inflater.setInput(packed, Integer.BYTES, packed.length - Integer.BYTES);
            byte[] chunk = new byte[CHUNK];
            while (!inflater.finished()) {
                int count = inflater.inflate(chunk);
                if (count == 0 && !inflater.finished()) throw refusal("profile.code.cutOff");
                if (out.size() + count > TextFile.MAX_BYTES) throw refusal("profile.code.tooLarge");
                out.write(chunk, 0, count);
            }
        } catch (DataFormatException damaged) {
            throw refusal("profile.code.damaged");
        } finally {
            inflater.end();
        }
        byte[] plain = out.toByteArray();
        if (checksum(plain) != ByteBuffer.wrap(packed).getInt()) throw refusal("profile.code.damaged");
        return plain;
    }

    private static int checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue();
    }

    private static BadValueException refusal(String key) {
        return new BadValueException(Phrase.of(key));
    }
}
