package dev.handset.sync.netty;

import dev.handset.language.Phrase;
import dev.handset.sync.SyncServer;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import java.io.IOException;
import java.net.InetSocketAddress;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import org.jspecify.annotations.Nullable;

/** Takes TCP connections for a {@link SyncServer}, on one thread of its own. */
public final class NettyServer implements AutoCloseable {
    private final EventLoopGroup thread;
    private final InetSocketAddress address;

    private NettyServer(EventLoopGroup thread, InetSocketAddress address) {
        this.thread = thread;
        this.address = address;
    }

    /** Returns once the port is open. Port 0 takes any free one. Nothing is encrypted, credentials included. */
    public static NettyServer listen(SyncServer server, InetSocketAddress address) throws IOException {
        return open(server, address, null);
    }

    /** Listens with TLS. The context holds the server's key and certificate. */
    public static NettyServer listen(SyncServer server, InetSocketAddress address, SSLContext tls) throws IOException {
        return open(server, address, tls);
    }

    private static NettyServer open(SyncServer server, InetSocketAddress address, @Nullable SSLContext tls)
            throws IOException {
        String failure = "cannot listen on " + ChannelLink.hostAndPort(address) + ": ";
        if (address.isUnresolved()) throw new IOException(failure + Phrase.english("sync.noHost"));
        EventLoopGroup thread = ChannelLink.newThread();
        ChannelFuture bound = new ServerBootstrap()
                .group(thread)
                .channel(NioServerSocketChannel.class)
                .childHandler(new ChannelInitializer<SocketChannel>() {
                    @Override
                    protected void initChannel(SocketChannel channel) {
                        SSLEngine engine = tls == null ? null : tls.createSSLEngine();
                        if (engine != null) engine.setUseClientMode(false);
                        String client = ChannelLink.hostAndPort(channel.remoteAddress());
                        ChannelLink.install(channel, client, engine, server::accept);
                    }
                })
                .bind(address)
                .awaitUninterruptibly();
        if (!bound.isSuccess()) {
            ChannelLink.endThread(thread);
            throw new IOException(failure + ChannelLink.describe(bound.cause()), bound.cause());
        }
        int port = ((InetSocketAddress) bound.channel().localAddress()).getPort();
        return new NettyServer(thread, new InetSocketAddress(address.getAddress(), port));
    }

    /** Where it listens, with the port that it really has. */
    public InetSocketAddress address() {
        return address;
    }

    /** Closes the port and every connection. Close the {@link SyncServer} first, and clients are told why. */
    @Override
    public void close() {
        ChannelLink.endThread(thread);
    }

    /** Reads as {@code HOST:PORT}. */
    @Override
    public String toString() {
        return ChannelLink.hostAndPort(address);
    }
}
