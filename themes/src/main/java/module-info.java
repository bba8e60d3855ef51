import org.jspecify.annotations.NullMarked;

/** Colour themes for the phone, and skin packs for the host's own objects. Needs no window. */
@NullMarked
module dev.handset.themes {
    requires transitive dev.handset.core;
    requires com.fasterxml.jackson.databind;

    exports dev.handset.skin;
    exports dev.handset.theme;
}
