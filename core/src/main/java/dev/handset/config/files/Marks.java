package dev.handset.config.files;

import dev.handset.config.cfg.CfgText;
import dev.handset.config.cfg.CfgTypes;
import dev.handset.config.cfg.Comments;
import dev.handset.config.model.Declaration;
import dev.handset.config.model.Rules.Former;
import dev.handset.config.model.Setting;
import dev.handset.config.model.Setting.Standing;
import dev.handset.config.model.Trait;
import dev.handset.config.model.Wording;
import dev.handset.io.Name;
import dev.handset.language.Phrase;
import dev.handset.value.BadValueException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a {@code .cfg} file says of an entry beyond BepInEx's comments, so that it holds while the mod is off. */
public final class Marks {
    private static final String HIDDEN = "hidden";
    private static final String UNLISTED = "unlisted";
    private static final String NEEDS_MOD = "checked by its mod";

    /** The player chose the value before it became the default, so it follows no later one. */
    private static final String CHOSEN = "chosen";

    /** Its value under a former key could not be converted, and a later version may do better. */
    private static final String UNCONVERTED = "not yet converted";

    private static final String FORMERLY = "formerly";
    private static final String CONVERTED = "converted from";
    private static final Pattern FORMER = Pattern.compile("(" + FORMERLY + "|" + CONVERTED + ") \\[(.*?)] ?(.*)");
    private static final Pattern RESERVED = Pattern.compile("[%,\\]\\p{Cc}\\v]");
    private static final Pattern ESCAPED = Pattern.compile("%(\\p{XDigit}{4})");

    private Marks() {}

    /** Runs a mod's code. */
    static <T> Comments comments(Setting<T> setting) {
        Declaration<T> declared = setting.declaration();
        Wording wording = declared.wording();
        List<String> marks = new ArrayList<>();
        if (wording.has(Trait.HIDDEN)) {
            marks.add(HIDDEN);
        } else if (wording.has(Trait.UNLISTED)) {
            marks.add(UNLISTED);
        }
        if (!declared.rules().normalizers().isEmpty() || !CfgTypes.isToldByComments(declared.type())) {
            marks.add(NEEDS_MOD);
        }
        Standing standing = setting.standing();
        if ((standing == Standing.CHOSEN || (standing == Standing.UNTOLD && wording.has(Trait.FOLLOWS_DEFAULT)))
                && declared.defaultValue().equals(setting.resolved().own())) {
            marks.add(CHOSEN);
        }
        if (standing == Standing.ABSENT && wording.has(Trait.UNCONVERTED)) marks.add(UNCONVERTED);
        for (Former former : declared.rules().formers()) {
            Name name = former.name();
            String how = former.convert() == Former.SAME_TEXT ? FORMERLY : CONVERTED;
            marks.add((how + " [" + escape(name.section()) + "] " + escape(name.key())).strip());
        }
        return CfgTypes.comments(wording.comment(), declared.type(), declared.defaultText(), List.copyOf(marks));
    }

    static Wording apply(Comments comments, Wording plain) {
        List<String> marks = comments.marks();
        Wording wording = needsMod(comments) ? plain.with(Trait.NEEDS_MOD) : plain;
        if (marks.contains(HIDDEN)) return wording.with(Trait.HIDDEN).with(Trait.UNLISTED);
        return marks.contains(UNLISTED) ? wording.with(Trait.UNLISTED) : wording;
    }

    public static boolean needsMod(Comments comments) {
        return comments.marks().contains(NEEDS_MOD);
    }

    /** Gives it its former keys. What needs the mod's code to convert it is refused. */
    static <T> void addFormers(Comments comments, Setting<T> setting) {
        for (String mark : comments.marks()) {
            Matcher found = FORMER.matcher(mark);
            if (!found.matches()) continue;
            Former former = new Former(
                    new Name(unescape(found.group(2)), unescape(found.group(3))),
                    found.group(1).equals(FORMERLY) ? Former.SAME_TEXT : Marks::refuse);
            setting.describeFormer(former);
        }
    }

    /** Of a value that the file holds under these comments. */
    static Standing standing(Comments comments, String text) {
        String standard = comments.defaultRaw();
        if (standard == null) return Standing.UNTOLD;
        if (comments.marks().contains(CHOSEN) || !CfgText.unescape(standard).equals(text)) return Standing.CHOSEN;
        return comments.marks().contains(UNCONVERTED) ? Standing.ABSENT : Standing.UNTOUCHED;
    }

    private static String refuse(String text) {
        throw new BadValueException(Phrase.of("refused.onlyModConverts", text));
    }

    private static String escape(String name) {
        return RESERVED.matcher(name)
                .replaceAll(
                        found -> "%" + HexFormat.of().toHexDigits(found.group().charAt(0)));
    }

    private static String unescape(String name) {
        return ESCAPED.matcher(name)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(found.group(1)))));
    }
}
