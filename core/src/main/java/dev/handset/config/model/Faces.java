package dev.handset.config.model;

/** Keeps what the exported API has made of rows and sheets in step with them. It runs no mod's code. */
public interface Faces {
    /** Under the setting's lock, just before the value becomes its own. */
    <T> void publish(Setting<T> setting, T value);

    /** The player has reset it, and the step of undo is still open. */
    void reset(Setting<?> setting);

    /** Rows have come, gone or moved. With {@code afresh}, the sheet has a new owner. */
    void reshaped(Sheet sheet, boolean afresh);
}
