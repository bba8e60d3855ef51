package dev.handset.font.sfnt;

/** A font that may be sound, but of a kind that Handset cannot show. */
public final class UnusableFontException extends IllegalArgumentException {
    UnusableFontException(String reason) {
        super(reason);
    }

    /** What to tell a person about anything that reading a font threw. */
    public static String reasonOf(Throwable failure) {
        if (failure instanceof IndexOutOfBoundsException) return "it is damaged: an offset points outside its table";
        return failure.getMessage() == null ? failure.toString() : failure.getMessage();
    }
}
