import org.jspecify.annotations.NullMarked;

/** Depots, settings, commands, events and server sync. Needs no window. */
@NullMarked
module dev.handset.core {
    requires transitive org.jspecify;
    requires com.fasterxml.jackson.databind;
    requires java.xml;
    requires static java.compiler;
    requires static jdk.compiler;
    requires static io.netty.buffer;
    requires static io.netty.codec;
    requires static io.netty.common;
    requires static io.netty.handler;
    requires static io.netty.transport;

    exports dev.handset.command;
    exports dev.handset.depot;
    exports dev.handset.event;
    exports dev.handset.host;
    exports dev.handset.sync;
    exports dev.handset.sync.netty;
    exports dev.handset.value;
    exports dev.handset.config;
    exports dev.handset.declare;
    exports dev.handset.plugin;
    exports dev.handset.config.search to
            dev.handset.overlay;
    exports dev.handset.config.shown to
            dev.handset.overlay;
    exports dev.handset.io to
            dev.handset.themes,
            dev.handset.overlay;
    exports dev.handset.language to
            dev.handset.themes,
            dev.handset.overlay;
    exports dev.handset.reflect to
            dev.handset.overlay;
    exports dev.handset.log to
            dev.handset.themes,
            dev.handset.overlay;
    exports dev.handset.loop to
            dev.handset.themes,
            dev.handset.overlay;
}
