package dev.handset.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The player's language, with the bundles that mods have at one moment. Immutable: a change makes another. */
public final class Language {
    /** The key whose text is {@code rtl} in a language that is written from right to left. */
    public static final String DIRECTION = "language.direction";

    /** The key of a language's name in itself. */
    static final String NAME = "language.name";

    private static final String AFTER_NAME = ": ";

    /** A file, a setting and a field of it may stand before a cause, and a name may have a colon of its own. */
    private static final int MAX_NAMES = 6;

    private final Tag wanted;
    private final Map<String, List<Translation>> byMod;
    private final Function<String, Map<String, String>> own;
    private final Map<String, Language> voices = new ConcurrentHashMap<>();
    private final List<Translation> bundles;
    private final Layers layers;
    private final String tag;
    private final Map<String, String> texts;
    private final boolean rightToLeft;

    /**
     * @param byMod the bundles by their mod's GUID, later ones over earlier ones
     * @param own gives core's texts by a language's plain code
     */
    Language(Tag wanted, Map<String, List<Translation>> byMod, Function<String, Map<String, String>> own) {
        this.wanted = wanted;
        this.byMod = byMod;
        this.own = own;
        bundles = byMod.values().stream().flatMap(List::stream).toList();
        layers = new Layers(wanted, bundles);
        tag = layers.resolved().toString();
        texts = layers.merge(own);
        rightToLeft = texts.getOrDefault(DIRECTION, "").strip().equalsIgnoreCase("rtl");
    }

    /** The same language with one mod's bundles first. It is this one, unless another mod uses that mod's keys. */
    public Language spokenBy(String guid) {
        if (!byMod.containsKey(guid)) return this;
        Language known = voices.get(guid);
        if (known != null) return known;
        Map<String, List<Translation>> seen = Precedence.of(guid, byMod, wanted);
        Language made = seen.equals(byMod) ? this : new Language(wanted, seen, own);
        return Objects.requireNonNullElse(voices.putIfAbsent(guid, made), made);
    }

    /** That of the bundles in use, such as {@code pt-BR} for a player who asks for {@code pt}. */
    public String tag() {
        return tag;
    }

    public boolean isRightToLeft() {
        return rightToLeft;
    }

    /** The text under one of Handset's keys or a mod's; the key itself if there is none. */
    public String get(String key) {
        return texts.getOrDefault(key, key);
    }

    /** Another module's texts, which {@code own} gives by a language's plain code, layered with the mods' as core's are. */
    public Map<String, String> merge(Function<String, Map<String, String>> own) {
        return layers.merge(own);
    }

    /** Each language that has a bundle, by tag and in their order, with its name in itself. */
    public Map<String, String> choices() {
        Map<String, String> names = new TreeMap<>(Shipped.NAMES);
        for (Translation bundle : bundles) {
            Tag own = Tag.parse(bundle.language());
            Tag shipped = Shipped.variantOf(own.language());
            if (shipped != null && Layers.isListedAs(own, shipped)) continue;
            Locale locale = Locale.forLanguageTag(bundle.language());
            String name = bundle.texts().get(NAME);
            if (name != null && !name.isBlank()) names.put(bundle.language(), name);
            else names.putIfAbsent(bundle.language(), locale.getDisplayName(locale));
        }
        return names;
    }

    /** A mod's text is not taken for one of Handset's keys, as it may only repeat what the player typed. */
    String label(String text) {
        return English.TEXTS.containsKey(text) ? text : get(text);
    }

    String expectation(String text) {
        Phrase known = isPlainEnglish() || !label(text).equals(text) ? null : Causes.expectation(text);
        return known == null ? label(text) : known.in(this);
    }

    String explain(String text) {
        if (isPlainEnglish()) return text;
        int start = 0;
        for (int names = 0; names <= MAX_NAMES; names++) {
            String rest = text.substring(start);
            Phrase cause = label(rest).equals(rest) ? Causes.cause(rest, this::knows) : Phrase.label(rest);
            if (cause != null && start == 0) return cause.in(this);
            if (cause != null) return join(AFTER_NAME, List.of(text.substring(0, start - AFTER_NAME.length()), cause));
            int colon = text.indexOf(AFTER_NAME, start);
            if (colon < 0) break;
            start = colon + AFTER_NAME.length();
        }
        return text;
    }

    String format(String key, List<Object> arguments) {
        return fill(Template.parse(get(key)), English.template(key).typed(arguments));
    }

    String join(String separator, List<Object> parts) {
        if (parts.isEmpty()) return "";
        List<String> literals = new ArrayList<>(Collections.nCopies(parts.size() + 1, separator));
        literals.set(0, "");
        literals.set(parts.size(), "");
        List<Template.Slot> slots = IntStream.range(0, parts.size())
                .mapToObj(index -> new Template.Slot(index, ""))
                .toList();
        return fill(new Template(literals, slots), parts);
    }

    private boolean isPlainEnglish() {
        return bundles.isEmpty() && tag.equals(Shipped.ENGLISH);
    }

    private boolean knows(String cause) {
        return !explain(cause).equals(cause);
    }

    /** Marks of direction go only into a sentence that has right-to-left words besides its plain arguments. */
    private String fill(Template template, List<Object> arguments) {
        StringBuilder plain = new StringBuilder(template.literals().get(0));
        StringBuilder marked = new StringBuilder(plain);
        boolean needsMarks = rightToLeft && template.literals().stream().anyMatch(Directions::hasRightToLeft);
        for (int i = 0; i < template.slots().size(); i++) {
            int index = template.slots().get(i).index();
            Object argument = index < arguments.size() ? arguments.get(index) : "{" + index + "}";
            String text = argument instanceof Phrase phrase ? phrase.in(this) : argument.toString();
            String next = template.literals().get(i + 1);
            plain.append(text).append(next);
            if (!rightToLeft) continue;
            boolean translated = argument instanceof Phrase && Directions.hasRightToLeft(text);
            needsMarks |= translated;
            marked.append(translated ? text : Directions.isolated(text)).append(next);
        }
        return needsMarks ? Directions.rightToLeft(marked.toString()) : plain.toString();
    }
}
