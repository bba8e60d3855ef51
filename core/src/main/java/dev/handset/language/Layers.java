package dev.handset.language;

import dev.handset.language.Tag.Fit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The order in which bundles cover each other for one reader: English, then the language, the best fit on top. */
final class Layers {
    private static final Tag ENGLISH = Tag.parse(Shipped.ENGLISH);

    private final Tag reader;
    private final List<Translation> bundles;

    Layers(Tag wanted, List<Translation> bundles) {
        this.reader =
                wanted.isPlain() ? Objects.requireNonNullElse(Shipped.variantOf(wanted.language()), wanted) : wanted;
        this.bundles = bundles;
    }

    /** The tag of the bundle that suits the reader best, which is English if the language has none. */
    Tag resolved() {
        Tag shipped = Shipped.variantOf(reader.language());
        List<Translation> fitting = bundlesFor(reader);
        if (fitting.isEmpty()) return Objects.requireNonNullElse(shipped, ENGLISH);
        Tag best = Tag.parse(fitting.get(fitting.size() - 1).language());
        if (shipped == null) return best;
        return isListedAs(best, shipped) || isPoorFit(best, reader) ? shipped : best;
    }

    /** Whether a bundle needs no line of its own in a list of languages that has the shipped one. */
    static boolean isListedAs(Tag bundle, Tag shipped) {
        return !isPoorFit(bundle, shipped);
    }

    /** @param own gives Handset's texts in a shipped language, by its plain code */
    Map<String, String> merge(Function<String, Map<String, String>> own) {
        Map<String, String> texts = new HashMap<>();
        if (!reader.language().equals(Shipped.ENGLISH)) {
            lay(texts, ENGLISH, own);
            if (!resolved().language().equals(Shipped.ENGLISH)) texts.remove(Language.DIRECTION);
        }
        lay(texts, reader, own);
        return texts;
    }

    /** A mod's texts cover Handset's, unless they are meant for another script or region. */
    private void lay(Map<String, String> texts, Tag tag, Function<String, Map<String, String>> own) {
        List<Translation> fitting = bundlesFor(tag);
        int poor = (int) fitting.stream()
                .filter(bundle -> isPoorFit(Tag.parse(bundle.language()), tag))
                .count();
        fitting.subList(0, poor).forEach(bundle -> texts.putAll(bundle.texts()));
        if (Shipped.variantOf(tag.language()) != null) texts.putAll(own.apply(tag.language()));
        fitting.subList(poor, fitting.size()).forEach(bundle -> texts.putAll(bundle.texts()));
    }

    private List<Translation> bundlesFor(Tag tag) {
        return bundles.stream()
                .filter(bundle -> Tag.parse(bundle.language()).language().equals(tag.language()))
                .sorted(Comparator.comparing(
                        bundle -> Tag.parse(bundle.language()).fitFor(tag)))
                .toList();
    }

    private static boolean isPoorFit(Tag bundle, Tag reader) {
        return bundle.fitFor(reader).compareTo(Fit.LANGUAGE) < 0;
    }
}
