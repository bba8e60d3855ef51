package dev.handset.command;

import dev.handset.host.BadFileException;
import dev.handset.host.Notice;
import dev.handset.language.Phrase;
import dev.handset.log.Log;
import dev.handset.log.Printable;
import dev.handset.log.Retold;
import dev.handset.loop.GameLoop;
import dev.handset.value.BadValueException;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Says how one line has failed, without quoting a secret.
 *
 * @param name the line's first word
 * @param secrets what must not be repeated: empty unless the line is secret
 */
record Voice(String name, Consumer<Notice> replies, List<String> secrets) {
    private static final System.Logger LOG = new Log();

    /** Below this length, a text turns up inside other words by chance. */
    private static final int MIN_TELLING_LENGTH = 4;

    /** For a secret line whose arguments start at {@code from}. They may be quoted whole, by the word, or cut short. */
    static Voice discreet(String name, Consumer<Notice> replies, String line, int from) {
        List<String> forms = new ArrayList<>(Token.words(line.substring(from)));
        for (int at = from; at < line.length(); ) {
            Token word = Token.read(line, at, Token.Extent.WORD);
            forms.add(word.text());
            forms.addAll(Token.words(word.text()));
            at = word.end();
        }
        List<String> secrets = forms.stream()
                .flatMap(form -> List.of(form, Words.shorten(form), Printable.line(form)).stream())
                .filter(form -> !form.isBlank())
                .distinct()
                .sorted(Comparator.comparing(String::length).reversed())
                .toList();
        return new Voice(name, replies, secrets);
    }

    /** Secrets are blanked out of the English, before any part of one could be translated. */
    void fail(Phrase cause) {
        String english = cause.toString();
        String redacted = secrets.isEmpty() ? english : redact(english);
        replies.accept(Notice.saying(Notice.Level.ERROR, redacted.equals(english) ? cause : Phrase.message(redacted)));
    }

    void explain(Throwable failure) {
        if (failure instanceof BadValueException || failure instanceof BadFileException) {
            fail(BadValueException.causeOf(failure).asLine());
            return;
        }
        // A library's message may hold the secret in any encoding, so none of it is kept.
        boolean open = secrets.isEmpty();
        LOG.log(Level.WARNING, name + " failed", open ? failure : Retold.withoutMessages(failure));
        String what = open ? GameLoop.describe(failure) : failure.getClass().getSimpleName();
        replies.accept(Notice.saying(Notice.Level.ERROR, Phrase.of("reply.failed", name, what)));
    }

    private String redact(String text) {
        String any = secrets.stream()
                .map(secret -> secret.length() < MIN_TELLING_LENGTH
                        ? "(?<![\\p{L}\\p{N}])" + Pattern.quote(secret) + "(?![\\p{L}\\p{N}])"
                        : Pattern.quote(secret))
                .collect(Collectors.joining("|"));
        return Pattern.compile(any, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(text)
                .replaceAll("***");
    }
}
