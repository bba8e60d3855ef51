package dev.handset.command;

import dev.handset.command.Suggestions.Completion;
import dev.handset.config.search.Shown;
import dev.handset.io.NameMatch;
import dev.handset.language.Phrase;
import dev.handset.language.RichText;
import dev.handset.value.BadValueException;
import dev.handset.value.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One of the things that exist right now, such as a mod or a profile: by its label as {@link NameMatch} says, or else by a
 * name that the phone shows for it. It never takes a part of a name, nor one with a typo. It lives for one line.
 */
final class Lookup<T> implements ValueType<T> {
    private final String name;
    private final List<? extends T> options;
    private final Function<? super T, String> label;
    private final @Nullable Function<? super T, List<String>> shown;
    private final Map<T, List<String>> shownNames = new HashMap<>();
    private @Nullable Map<String, List<T>> byEssence;

    /** {@code shown} gives tidy names, the one on the phone first. */
    Lookup(
            String name,
            List<? extends T> options,
            Function<? super T, String> label,
            @Nullable Function<? super T, List<String>> shown) {
        this.name = name;
        this.options = options;
        this.label = label;
        this.shown = shown;
    }

    /** What any type takes. A lookup's names are not searched for Handset's words, as they could hold any. */
    static Phrase expectationOf(ValueType<?> type) {
        return type instanceof Lookup<?> lookup ? lookup.expectation() : Phrase.expectation(type.expected());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String expected() {
        return expectation().toString();
    }

    @Override
    public T parse(String text) {
        List<T> found = NameMatch.among(options, label, text);
        List<String> spellings = labelsOf(found);
        if (spellings.size() > 1) {
            throw BadValueException.expecting(Phrase.of("reply.speltExactly", Words.either(spellings)), text);
        }
        if (found.isEmpty()) found = shownAs(text);
        if (found.isEmpty()) throw BadValueException.expecting(expectation(), text);
        if (labelsOf(found).size() > 1) {
            throw new BadValueException(Phrase.of("search.ambiguous", text, Words.either(written(labelsOf(found)))));
        }
        return found.get(0);
    }

    @Override
    public String format(T value) {
        return label.apply(value);
    }

    @Override
    public List<String> complete(String prefix) {
        return beginning(prefix).stream().map(this::spelling).distinct().toList();
    }

    /** Whether its names may have spaces and no quotes. */
    boolean takesWords() {
        return shown != null;
    }

    /** Whether these words are a name, or with {@code orStart} the beginning of one. */
    boolean knows(String words, boolean orStart) {
        String essence = Shown.essence(words);
        return byEssence().containsKey(essence)
                || (orStart && byEssence().keySet().stream().anyMatch(known -> known.startsWith(essence)));
    }

    /** At most {@link Suggester#MAX_COMPLETIONS}. Each is described by its name on the phone, if that says more. */
    Offers<Completion> offers(String typed) {
        Offers<T> offers = Offers.of(typed, beginning(typed), options, this::allNames);
        List<Completion> completions = offers.things().stream()
                .map(this::completion)
                .distinct()
                .limit(Suggester.MAX_COMPLETIONS)
                .toList();
        return new Offers<>(completions, offers.guessed());
    }

    /** What a player who typed this may have meant, as they would have to type it. */
    Optional<String> guess(String typed) {
        if (!takesWords() || typed.isBlank() || knows(typed, false)) return Optional.empty();
        return written(offers(typed).things().stream().map(Completion::text).toList()).stream()
                .findFirst();
    }

    private List<T> beginning(String prefix) {
        return options.stream()
                .filter(option -> Words.startsWith(format(option), prefix))
                .<T>map(option -> option)
                .toList();
    }

    private Completion completion(T option) {
        String text = spelling(option);
        String onPhone = namesOf(option).stream().findFirst().orElse("");
        String letters = Shown.essence(text).replace("_", "");
        return new Completion(text, Shown.essence(onPhone).equals(letters) ? "" : onPhone);
    }

    /** Its label without what nobody could type, unless only that tells it from another. */
    private String spelling(T option) {
        String own = format(option);
        if (shown == null) return own;
        String tidy = Shown.tidy(RichText.plain(own));
        if (tidy.isEmpty()) tidy = namesOf(option).stream().findFirst().orElse(own);
        if (tidy.equals(own)) return own;
        return labelsOf(byEssence().getOrDefault(Shown.essence(tidy), List.of()))
                        .equals(List.of(own))
                ? tidy
                : own;
    }

    /** As shown, or else in any letter case, or else whatever the accents and spaces. */
    private List<T> shownAs(String text) {
        if (shown == null) return List.of();
        String tidy = Shown.tidy(RichText.plain(text));
        List<T> alike = byEssence().getOrDefault(Shown.essence(tidy), List.of());
        List<T> same = alike.stream()
                .filter(option -> namesOf(option).stream().anyMatch(each -> NameMatch.ORDER.compare(each, tidy) == 0))
                .toList();
        return same.isEmpty() ? alike : same;
    }

    private Map<String, List<T>> byEssence() {
        if (byEssence != null) return byEssence;
        byEssence = new HashMap<>();
        for (T option : options) {
            for (String each : allNames(option).split("\n", -1)) {
                byEssence
                        .computeIfAbsent(Shown.essence(each), key -> new ArrayList<>())
                        .add(option);
            }
        }
        return byEssence;
    }

    private List<String> namesOf(T option) {
        return shown == null ? List.of() : shownNames.computeIfAbsent(option, shown);
    }

    private String allNames(T option) {
        String own = RichText.plain(format(option));
        return namesOf(option).isEmpty() ? own : own + "\n" + String.join("\n", namesOf(option));
    }

    private List<String> labelsOf(List<T> some) {
        return some.stream().map(this::format).distinct().toList();
    }

    private static List<String> written(List<String> names) {
        return names.stream().map(text -> Token.write(text, Token.Extent.WORD)).toList();
    }

    private Phrase expectation() {
        if (options.isEmpty()) return Phrase.of("reply.noneToChoose", Phrase.argument(name));
        return Words.either(written(complete("")));
    }
}
