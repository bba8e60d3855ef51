package dev.handset.config.overrides;

/** Follows a StAX reader through text that it has accepted, to find the exact offsets that StAX does not give. */
final class Tags {
    private final String text;
    private int at;
    private int line = 1;
    private int counted;

    Tags(String text) {
        this.text = text;
    }

    Element open() {
        int start = nextTag();
        for (; counted < start; counted++) {
            char c = text.charAt(counted);
            if (c == '\n' || (c == '\r' && text.charAt(counted + 1) != '\n')) line++;
        }
        return new Element(line, start, at);
    }

    void close(Element element) {
        if (text.charAt(element.opened - 2) == '/') return;
        element.closing = nextTag();
        element.end = at;
    }

    /** Returns the start of the next tag, and moves past its end. */
    private int nextTag() {
        int start = text.indexOf('<', at);
        while (text.charAt(start + 1) == '!' || text.charAt(start + 1) == '?') {
            boolean comment = text.startsWith("<!--", start);
            String end = comment ? "-->" : text.charAt(start + 1) == '?' ? "?>" : "]]>";
            start = text.indexOf('<', text.indexOf(end, start + (comment ? 4 : 2)));
        }
        for (at = start; text.charAt(at) != '>'; at++) {
            char c = text.charAt(at);
            if (c == '"' || c == '\'') at = text.indexOf(c, at + 1);
        }
        at++;
        return start;
    }
}
