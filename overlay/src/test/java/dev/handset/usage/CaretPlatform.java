package dev.handset.usage;

import dev.handset.input.Platform;

/** A platform with a clipboard, which keeps the place that it was last told of for an input method. */
final class CaretPlatform implements Platform {
    String clipboard = "";
    int x;
    int y;
    int height;

    @Override
    public String clipboard() {
        return clipboard;
    }

    @Override
    public void setClipboard(String text) {
        clipboard = text;
    }

    @Override
    public void placeCaret(int left, int top, int width, int tall) {
        x = left;
        y = top;
        height = tall;
    }

    int middle() {
        return y + height / 2;
    }
}
