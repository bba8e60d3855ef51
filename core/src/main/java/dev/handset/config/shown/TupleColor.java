package dev.handset.config.shown;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code 0.05, 0.13, 0.05}, {@code rgb(255, 128, 0)} or Unity's {@code RGBA(1.000, 0.500, 0.000, 1.000)}.
 *
 * @param top the number for a full channel, 1 or 255
 * @param alphaTop the same for alpha, which in CSS runs to 1 whatever the others do
 */
record TupleColor(Tuple tuple, int top, int alphaTop) implements ColorText {
    private static final int[] SHIFTS = {16, 8, 0, 24};
    private static final Set<String> HEADS = Set.of("rgb", "rgba", "color", "color32");
    private static final Set<String> OTHER_MODELS = Set.of("hsv", "hsl", "hsb", "argb", "bgr", "cmyk");

    /** Enough to tell 256 levels apart. */
    private static final int DECIMALS = 3;

    static @Nullable TupleColor of(String text, Clues clues) {
        Tuple tuple = Tuple.of(text);
        if (tuple == null || tuple.parts().size() < 3 || !isCalledColor(tuple, clues)) return null;
        int top = top(tuple);
        Tuple standard = Tuple.of(clues.standard());
        if (top == 0 && standard != null && standard.parts().size() >= 3) top = top(standard);
        if (top == 0 && (tuple.head().startsWith("rgb") || clues.description().contains("255"))) top = 255;
        // Black alone does not tell which scale the mod reads.
        if (top == 0 && tuple.parts().stream().anyMatch(part -> part.value() == 1)) top = 1;
        if (top == 0) return null;
        Tuple.Part last = tuple.parts().get(tuple.parts().size() - 1);
        boolean unitAlpha =
                last.decimals() != 0 || (last.value() <= 1 && tuple.head().equals("rgba"));
        TupleColor color = new TupleColor(tuple, top, unitAlpha ? 1 : top);
        for (int i = 0; i < tuple.parts().size(); i++) {
            double value = tuple.parts().get(i).value();
            if (value < 0 || value > color.topOf(i)) return null;
        }
        return color;
    }

    @Override
    public int argb() {
        int argb = hasAlpha() ? 0 : 0xFF000000;
        for (int i = 0; i < tuple.parts().size(); i++) argb |= level(i) << SHIFTS[i];
        return argb;
    }

    @Override
    public boolean hasAlpha() {
        return tuple.parts().size() == 4;
    }

    @Override
    public String spell(int argb) {
        List<String> numbers = new ArrayList<>(tuple.numbers());
        for (int i = 0; i < numbers.size(); i++) {
            int level = argb >>> SHIFTS[i] & 0xFF;
            if (level != level(i)) numbers.set(i, topOf(i) == 1 ? fraction(level) : Integer.toString(level));
        }
        return tuple.with(numbers);
    }

    private String fraction(int level) {
        int least = tuple.leastDecimals();
        BigDecimal rounded = BigDecimal.valueOf(level / 255.0)
                .setScale(least >= 2 ? least : DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return rounded.setScale(Math.max(least, rounded.scale())).toPlainString();
    }

    private int level(int channel) {
        return (int) Math.round(tuple.parts().get(channel).value() * 255 / topOf(channel));
    }

    private int topOf(int channel) {
        return channel == 3 ? alphaTop : top;
    }

    /** 0 if the numbers are all 0 or 1, and so suit both scales. */
    private static int top(Tuple tuple) {
        List<Tuple.Part> channels = tuple.parts().subList(0, 3);
        if (channels.stream().anyMatch(part -> part.decimals() != 0)) return 1;
        return tuple.parts().stream().anyMatch(part -> part.value() > 1) ? 255 : 0;
    }

    private static boolean isCalledColor(Tuple tuple, Clues clues) {
        if (!tuple.names().isEmpty()) {
            return tuple.names().equals("rgb") || tuple.names().equals("rgba");
        }
        if (!tuple.head().isEmpty()) return HEADS.contains(tuple.head());
        return clues.keyHas(HexColor.COLOR) && !clues.anyHas(OTHER_MODELS) && !clues.keyHas(VectorText.PLURAL);
    }
}
