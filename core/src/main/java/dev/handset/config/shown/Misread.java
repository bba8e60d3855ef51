package dev.handset.config.shown;

/**
 * Stored text that does not count as it stands.
 *
 * @param source the name of the override's file or of the server; empty for the mod's own file
 * @param clamped whether the nearest valid value counts instead, rather than the layer beneath
 */
public record Misread(String text, String source, boolean clamped) {}
