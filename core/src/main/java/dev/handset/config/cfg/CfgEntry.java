package dev.handset.config.cfg;

import dev.handset.io.Name;
import dev.handset.io.TextFile;

/** One {@code key = value} line and the comments above it, as offsets into the file's text. */
public final class CfgEntry {
    private final String text;
    private final Name name;
    private final int line;
    final int commentStart;
    final int commentEnd;
    final int valueStart;
    final int valueEnd;

    CfgEntry(String text, Name name, int line, int commentStart, int commentEnd, int valueStart, int valueEnd) {
        this.text = text;
        this.name = name;
        this.line = line;
        this.commentStart = commentStart;
        this.commentEnd = commentEnd;
        this.valueStart = valueStart;
        this.valueEnd = valueEnd;
    }

    public Name name() {
        return name;
    }

    public int line() {
        return line;
    }

    /** The value as stored, escapes and all. */
    public String raw() {
        return TextFile.readable(exactRaw());
    }

    /** The same, fit to be written back byte for byte. */
    public String exactRaw() {
        return text.substring(valueStart, valueEnd);
    }

    /** Its comments, and its line up to the value. */
    public String head() {
        return text.substring(start(), valueStart);
    }

    /** Of its comments or, if those stand at an earlier line for the same key, of its line. */
    int start() {
        int lineStart = lineStart();
        return commentEnd == lineStart ? commentStart : lineStart;
    }

    private int lineStart() {
        int lineStart = valueStart;
        while (lineStart > 0 && "\r\n".indexOf(text.charAt(lineStart - 1)) < 0) lineStart--;
        return lineStart;
    }

    /** Its {@code ##} comments or, with none, the plain ones straight above it. Only the first kind is ever written. */
    public String description(Comments comments) {
        String own = comments.type().isEmpty() ? Remarks.withoutRulers(comments.description()) : comments.description();
        return own.isEmpty() ? Remarks.above(text, lineStart(), name.key()) : own;
    }

    public Comments comments() {
        return Comments.parse(text, commentStart, commentEnd);
    }

    /** This line, with the comments of an earlier line for the same key. */
    CfgEntry describedAs(CfgEntry earlier) {
        return new CfgEntry(text, name, line, earlier.commentStart, earlier.commentEnd, valueStart, valueEnd);
    }
}
