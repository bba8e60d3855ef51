package dev.handset.language;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A language with its script and region, either of which may be empty. */
public record Tag(String language, String script, String region) {
    private static final Pattern FORM =
            Pattern.compile("([A-Za-z]{2,3})(?:[-_]([A-Za-z]{4}))?(?:[-_]([A-Za-z]{2}|\\d{3}))?");
    private static final Set<String> TRADITIONAL_CHINESE = Set.of("TW", "HK", "MO");

    /** How well a bundle suits a reader of its language, the worst first. */
    enum Fit {
        OTHER_SCRIPT,
        OTHER_REGION,
        LANGUAGE,
        SCRIPT,
        REGION
    }

    public static boolean isTag(String text) {
        return FORM.matcher(text).matches();
    }

    /** Takes any letter case, and {@code _} for {@code -}. What is no tag is a language that nobody has. */
    public static Tag parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) return new Tag("", "", "");
        String script = parts.group(2) == null ? "" : parts.group(2);
        return new Tag(
                parts.group(1).toLowerCase(Locale.ROOT),
                new Locale.Builder().setScript(script).build().getScript(),
                parts.group(3) == null ? "" : parts.group(3).toUpperCase(Locale.ROOT));
    }

    static Tag of(Locale locale) {
        return new Tag(locale.getLanguage(), locale.getScript(), locale.getCountry());
    }

    boolean isPlain() {
        return script.isEmpty() && region.isEmpty();
    }

    Fit fitFor(Tag reader) {
        if (isPlain()) return Fit.LANGUAGE;
        String written = impliedScript();
        String read = reader.impliedScript();
        if (!written.isEmpty() && !read.isEmpty() && !written.equals(read)) return Fit.OTHER_SCRIPT;
        if (!region.isEmpty() && region.equals(reader.region)) return Fit.REGION;
        return !written.isEmpty() && written.equals(read) ? Fit.SCRIPT : Fit.OTHER_REGION;
    }

    /** Such as {@code pt-BR}. */
    @Override
    public String toString() {
        return Stream.of(language, script, region)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("-"));
    }

    /** Systems name Chinese by its region, and bundles by either. */
    private String impliedScript() {
        if (!script.isEmpty() || !language.equals("zh")) return script;
        return TRADITIONAL_CHINESE.contains(region) ? "Hant" : "Hans";
    }
}
