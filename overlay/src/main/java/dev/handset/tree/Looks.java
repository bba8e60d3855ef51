package dev.handset.tree;

import com.fasterxml.jackson.core.JsonToken;
import dev.handset.element.Align;
import dev.handset.element.Anchor;
import dev.handset.element.TextStyle;
import dev.handset.theme.Channel;
import dev.handset.ui.Ui;
import dev.handset.value.BadValueException;
import dev.handset.value.Color;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/** The fields of a tree file that stand for {@code Ui}'s calls of the same names. */
final class Looks {
    /** Far beyond any screen, and still safe to multiply by a scale. */
    static final float LIMIT = 100_000;

    private Looks() {}

    static Consumer<Ui> of(JsonValue value) {
        return switch (value.key()) {
            case "at" -> with(value.numbers(-100, 100, 2), (ui, at) -> ui.at(at[0], at[1]));
            case "size" -> with(value.numbers(0, 100, 2), (ui, size) -> ui.size(size[0], size[1]));
            case "offset" -> with(value.numbers(-LIMIT, LIMIT, 2), (ui, by) -> ui.offset(by[0], by[1]));
            case "anchor" -> with(value.oneOf(List.of(Anchor.values())), Ui::anchor);
            case "align" -> with(value.oneOf(List.of(Align.values())), Ui::align);
            case "justify" -> with(value.oneOf(List.of(Align.values())), Ui::justify);
            case "style" -> with(value.oneOf(List.of(TextStyle.values())), Ui::style);
            case "width" -> with(value.number(0, LIMIT), Ui::width);
            case "height" -> with(value.number(0, LIMIT), Ui::height);
            case "weight" -> with(value.number(0, LIMIT), Ui::weight);
            case "gap" -> with(value.number(0, LIMIT), Ui::gap);
            case "corner" -> with(value.number(0, LIMIT), Ui::corner);
            case "radius" -> with(value.number(0, 1), Ui::radius);
            case "aspect" -> with(value.number(0.01f, 100), Ui::aspect);
            case "textsize" -> with(value.number(1, 256), Ui::textSize);
            case "lines" -> with((int) value.number(1, LIMIT), Ui::lines);
            case "padding" -> padding(value);
            case "fill" -> color(value, Ui::fill, Ui::fill);
            case "ink" -> color(value, Ui::ink, Ui::ink);
            case "tooltip" -> with(value.string(), Ui::tooltip);
            case "disabled" -> with(value.bool(), Ui::disabled);
            case "unclamped" -> value.bool() ? Ui::unclamped : ui -> {};
            case "clip" -> value.bool() ? Ui::clip : ui -> {};
            case "bare" -> value.bool() ? Ui::bare : ui -> {};
            default -> throw value.mistake("a part has no such field");
        };
    }

    private static Consumer<Ui> padding(JsonValue value) {
        if (value.token() != JsonToken.START_ARRAY) return with(value.number(0, LIMIT), Ui::padding);
        return with(value.numbers(0, LIMIT, 4), (ui, sides) -> ui.padding(sides[0], sides[1], sides[2], sides[3]));
    }

    private static Consumer<Ui> color(JsonValue value, BiConsumer<Ui, Channel> themed, ObjIntConsumer<Ui> fixed) {
        for (Channel channel : Channel.values()) {
            if (JsonValue.folded(channel.name()).equals(JsonValue.folded(value.string()))) return with(channel, themed);
        }
        try {
            int argb = Color.parse(value.string()).argb();
            return ui -> fixed.accept(ui, argb);
        } catch (BadValueException notHex) {
            throw value.mistake(notHex.getMessage() + "; a theme's channel, such as header, will also do");
        }
    }

    private static <T> Consumer<Ui> with(T argument, BiConsumer<Ui, T> call) {
        return ui -> call.accept(ui, argument);
    }
}
