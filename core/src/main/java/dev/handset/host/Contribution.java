package dev.handset.host;

/**
 * Something that a mod brings along with its depot, such as an app, a theme or a skin pack. The module that knows the
 * kind finds it with {@code Depot.contributions}, and it goes when the depot is unloaded.
 */
public interface Contribution {}
