package dev.handset.font.index;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The regions that write the same Han characters differently. */
public enum HanForms {
    SIMPLIFIED(18, "sc", "cn", "gb"),
    TAIWAN(20, "tc", "tw"),
    HONG_KONG(20, "hk", "hc"),
    JAPANESE(17, "jp"),
    KOREAN(19, "kr");

    private final int codePageBit;

    @SuppressWarnings("ImmutableEnumChecker") // made by List.of
    private final List<String> suffixes;

    HanForms(int codePageBit, String... suffixes) {
        this.codePageBit = codePageBit;
        this.suffixes = List.of(suffixes);
    }

    /** {@code otherwise} is for a language that is not written in Han characters. */
    public static HanForms of(Locale locale, HanForms otherwise) {
        return switch (locale.getLanguage()) {
            case "ja" -> JAPANESE;
            case "ko" -> KOREAN;
            case "yue" -> HONG_KONG;
            case "zh" -> chinese(locale.getScript(), locale.getCountry());
            default -> otherwise;
        };
    }

    /** 2 if the face is named for this region, 1 if it is named for none and claims the region's code page, else 0. */
    int fit(Listing face) {
        List<String> words = Arrays.asList(face.family.split(" ", -1));
        for (HanForms forms : values()) {
            if (words.stream().anyMatch(forms.suffixes::contains)) {
                return forms == this ? 2 : forms.codePageBit == codePageBit ? 1 : 0;
            }
        }
        return face.codePages >> codePageBit & 1;
    }

    private static HanForms chinese(String script, String country) {
        if (script.equals("Hans")) return SIMPLIFIED;
        if (country.equals("HK") || country.equals("MO")) return HONG_KONG;
        return script.equals("Hant") || country.equals("TW") ? TAIWAN : SIMPLIFIED;
    }
}
