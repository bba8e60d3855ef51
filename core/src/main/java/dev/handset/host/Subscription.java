package dev.handset.host;

/** A registration that can be undone. Closing it twice, or from inside its own callback, is safe. */
@FunctionalInterface
public interface Subscription extends AutoCloseable {
    @Override
    void close();
}
