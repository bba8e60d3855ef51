package dev.handset.io;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The encodings that editors save in. Unlike the JDK's decoders these lose nothing, so that a file with a broken byte
 * can be written back as it was: a stray byte in UTF-8 travels as a lone surrogate, {@code U+DC00} plus the byte.
 */
enum Encoding {
    UTF_8,
    UTF_16LE,
    UTF_16BE,
    UTF_32LE,
    UTF_32BE,
    WINDOWS_1252;

    private static final int STRAY = 0xDC00;
    private static final int GARBLED_RUN = 4;
    private static final String WESTERN = western();

    static Encoding detect(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) return UTF_8;
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) return UTF_32LE;
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) return UTF_32BE;
        if (startsWith(bytes, 0xFF, 0xFE)) return UTF_16LE;
        if (startsWith(bytes, 0xFE, 0xFF)) return UTF_16BE;
        int pairs = Math.min(bytes.length, 512) / 2;
        int little = 0;
        int big = 0;
        for (int i = 0; i < pairs; i++) {
            if (bytes[2 * i] != 0 && bytes[2 * i + 1] == 0) little++;
            if (bytes[2 * i] == 0 && bytes[2 * i + 1] != 0) big++;
        }
        if (little * 2 > pairs) return UTF_16LE;
        if (big * 2 > pairs) return UTF_16BE;
        String text = decodeUtf8(bytes);
        long strays = text.codePoints().filter(Encoding::isStray).count();
        long wide = text.codePoints().filter(c -> c >= 0x80).count() - strays;
        return strays > wide ? WINDOWS_1252 : UTF_8;
    }

    String decode(byte[] bytes) {
        return switch (this) {
            case UTF_8 -> decodeUtf8(bytes);
            case UTF_16LE, UTF_16BE ->
                ByteBuffer.wrap(bytes).order(order()).asCharBuffer().toString();
            case UTF_32LE, UTF_32BE -> new String(bytes, utf32());
            case WINDOWS_1252 -> {
                char[] chars = new char[bytes.length];
                for (int i = 0; i < chars.length; i++) chars[i] = WESTERN.charAt(bytes[i] & 0xFF);
                yield new String(chars);
            }
        };
    }

    /** Null if this encoding lacks one of the characters. */
    byte @Nullable [] encode(String text) {
        return switch (this) {
            case UTF_8 -> encodeUtf8(text);
            case UTF_16LE, UTF_16BE -> {
                ByteBuffer bytes = ByteBuffer.allocate(text.length() * 2).order(order());
                for (int i = 0; i < text.length(); i++) bytes.putChar(text.charAt(i));
                yield bytes.array();
            }
            case UTF_32LE, UTF_32BE -> text.getBytes(utf32());
            case WINDOWS_1252 -> encodeWestern(text);
        };
    }

    /** Shows stray bytes as the Windows-1252 characters that they most likely were. */
    static String readable(String text) {
        if (!hasStrays(text)) return text;
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> out.appendCodePoint(isStray(c) ? WESTERN.charAt(c - STRAY) : c));
        return out.toString();
    }

    /**
     * Where the text first looks like another code page read as Windows-1252, or -1. Western words do not have four
     * accented letters in a row; Cyrillic, Greek and CJK have nothing else.
     */
    int firstGarbled(String text) {
        if (this != WINDOWS_1252 && (this != UTF_8 || !hasStrays(text))) return -1;
        int run = 0;
        boolean guessed = false;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            run = c < 0x80 ? 0 : run + 1;
            guessed = run > 0 && (guessed || this == WINDOWS_1252 || isStray(c));
            if (run >= GARBLED_RUN && guessed) return i;
        }
        return -1;
    }

    static byte[] encodeUtf8(String text) {
        if (!hasStrays(text)) return text.getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream out = new ByteArrayOutputStream(text.length());
        text.codePoints().forEach(c -> {
            if (isStray(c)) out.write(c - STRAY);
            else out.writeBytes(Character.toString(c).getBytes(StandardCharsets.UTF_8));
        });
        return out.toByteArray();
    }

    private static boolean hasStrays(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isStray(text.charAt(i)) && (i == 0 || !Character.isHighSurrogate(text.charAt(i - 1)))) return true;
        }
        return false;
    }

    private static boolean isStray(int c) {
        return c >= STRAY + 0x80 && c <= STRAY + 0xFF;
    }

    private static String decodeUtf8(byte[] bytes) {
        String quick = new String(bytes, StandardCharsets.UTF_8);
        if (quick.indexOf(0xFFFD) < 0) return quick;
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) out.put((char) (STRAY + (in.get() & 0xFF)));
        return out.flip().toString();
    }

    private static byte @Nullable [] encodeWestern(String text) {
        byte[] bytes = new byte[text.length()];
        for (int i = 0; i < bytes.length; i++) {
            char c = text.charAt(i);
            int code = c < 0x80 ? c : WESTERN.indexOf(c);
            if (code < 0) return null;
            bytes[i] = (byte) code;
        }
        return bytes;
    }

    /** All 256 characters, with the five unassigned bytes standing for themselves, as on Windows. */
    private static String western() {
        byte[] all = new byte[256];
        for (int i = 0; i < all.length; i++) all[i] = (byte) i;
        StringBuilder table = new StringBuilder(new String(all, Charset.forName("windows-1252")));
        for (int i = 0; i < all.length; i++) {
            if (table.charAt(i) == 0xFFFD) table.setCharAt(i, (char) i);
        }
        return table.toString();
    }

    private ByteOrder order() {
        return this == UTF_16LE ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    private Charset utf32() {
        return Charset.forName(this == UTF_32LE ? "UTF-32LE" : "UTF-32BE");
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        if (bytes.length < mark.length) return false;
        for (int i = 0; i < mark.length; i++) {
            if ((bytes[i] & 0xFF) != mark[i]) return false;
        }
        return true;
    }
}
