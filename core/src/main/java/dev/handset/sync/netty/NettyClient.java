package dev.handset.sync.netty;

import dev.handset.sync.SyncClient;
import io.netty.bootstrap.Bootstrap;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.net.InetSocketAddress;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLParameters;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@link SyncClient} connected over TCP, on one thread of its own. After a failure it tries again, at first
 * within half a second and at last every 4 to 8, until the server refuses the client or either is closed.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Outcomes go to the listeners.
public final class NettyClient implements AutoCloseable {
    private static final long FIRST_PAUSE_MILLIS = 500;
    private static final long LAST_PAUSE_MILLIS = 8_000;
    private static final int CONNECT_MILLIS = 10_000;

    private final SyncClient client;
    private final InetSocketAddress server;
    private final @Nullable SSLContext tls;
    private final EventLoopGroup thread;
    private long pauseMillis = FIRST_PAUSE_MILLIS;

    private NettyClient(SyncClient client, String host, int port, @Nullable SSLContext tls) {
        this.client = client;
        this.server = InetSocketAddress.createUnresolved(host, port);
        this.tls = tls;
        this.thread = ChannelLink.newThread();
        thread.execute(this::attempt);
    }

    /** Returns at once: {@link SyncClient#synced} and {@link SyncClient#cause} tell how it goes. */
    public static NettyClient connect(SyncClient client, String host, int port) {
        return new NettyClient(client, host, port, null);
    }

    /** Connects with TLS. The context must trust the server's certificate, and that must name {@code host}. */
    public static NettyClient connect(SyncClient client, String host, int port, SSLContext tls) {
        return new NettyClient(client, host, port, tls);
    }

    private void attempt() {
        if (!client.wantsConnection() || thread.isShuttingDown()) return;
        String address = ChannelLink.hostAndPort(server);
        ChannelFuture connecting = new Bootstrap()
                .group(thread)
                .channel(NioSocketChannel.class)
                .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, CONNECT_MILLIS)
                .handler(new ChannelInitializer<SocketChannel>() {
                    @Override
                    protected void initChannel(SocketChannel channel) {
                        ChannelLink.install(channel, address, engine(), client::connect);
                    }
                })
                .connect(server);
        connecting.addListener(outcome -> {
            if (thread.isShuttingDown()) return;
            if (outcome.isSuccess()) {
                retryWhenClosed(connecting);
            } else {
                client.unreachable(address, ChannelLink.describe(outcome.cause()));
                retry();
            }
        });
    }

    /** Only a connection that lasted resets the pause, so a server that drops us at once is not hammered. */
    private void retryWhenClosed(ChannelFuture connected) {
        long since = System.nanoTime();
        connected.channel().closeFuture().addListener(closed -> {
            if (System.nanoTime() - since > TimeUnit.MILLISECONDS.toNanos(LAST_PAUSE_MILLIS)) {
                pauseMillis = FIRST_PAUSE_MILLIS;
            }
            retry();
        });
    }

    /** The pause varies, so that the clients of a restarted server do not all return in the same moment. */
    private void retry() {
        if (thread.isShuttingDown()) return;
        long pause = ThreadLocalRandom.current().nextLong(pauseMillis / 2, pauseMillis);
        pauseMillis = Math.min(LAST_PAUSE_MILLIS, pauseMillis * 2);
        thread.schedule(this::attempt, pause, TimeUnit.MILLISECONDS);
    }

    private @Nullable SSLEngine engine() {
        if (tls == null) return null;
        SSLEngine engine = tls.createSSLEngine(server.getHostString(), server.getPort());
        engine.setUseClientMode(true);
        SSLParameters parameters = engine.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        engine.setSSLParameters(parameters);
        return engine;
    }

    /** Disconnects for good. The client's own values are back at its next pump. */
    @Override
    public void close() {
        ChannelLink.endThread(thread);
    }
}
