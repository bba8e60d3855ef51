package dev.handset.code;

import dev.handset.io.Versions;
import dev.handset.language.Phrase;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A mod that another one needs.
 *
 * @param minimum empty if any version will do
 */
public record Requirement(String guid, String minimum) {
    private static final Pattern FORM =
            Pattern.compile("\\s*+([\\p{L}\\p{N}_][\\p{L}\\p{N}._-]*+)\\s*+(?:>=\\s*+([\\w.+-]++)\\s*+)?");

    /** @throws IllegalArgumentException unless the text is a GUID, with or without {@code >=} and a version */
    public static Requirement parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches() || (parts.group(2) != null && !Versions.isVersion(parts.group(2)))) {
            throw new IllegalArgumentException(Phrase.english("modFile.badRequirement", text));
        }
        return new Requirement(parts.group(1), parts.group(2) == null ? "" : parts.group(2));
    }

    public boolean accepts(String version) {
        return minimum.isEmpty() || Versions.isAtLeast(version, minimum);
    }

    @Override
    public String toString() {
        return minimum.isEmpty() ? guid : guid + " >= " + minimum;
    }
}
