package dev.handset.engine;

import dev.handset.element.StyledText;
import dev.handset.text.Span;

/** Holds a label past the call that gave it: a String as it is, anything else as a copy in a reused buffer. */
public final class Caption {
    private final StringBuilder copy = new StringBuilder(24);
    private CharSequence text = "";

    public void set(CharSequence value) {
        if (value instanceof String) {
            text = value;
        } else if (value instanceof StyledText) {
            copy.setLength(0);
            for (int i = 0; i < value.length(); i++) {
                if (value.charAt(i) != Span.ICON_MARK) copy.append(value.charAt(i));
            }
            text = copy;
        } else {
            copy.setLength(0);
            text = copy.append(value);
        }
    }

    /** For a text that is too long to copy, and stays valid. */
    public void refer(CharSequence lasting) {
        text = lasting;
    }

    public CharSequence get() {
        return text;
    }
}
