package dev.handset.sync.netty;

import dev.handset.language.Phrase;
import dev.handset.sync.Link;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.nio.NioIoHandler;
import io.netty.handler.codec.DecoderException;
import io.netty.handler.codec.LengthFieldBasedFrameDecoder;
import io.netty.handler.codec.LengthFieldPrepender;
import io.netty.handler.codec.TooLongFrameException;
import io.netty.handler.ssl.NotSslRecordException;
import io.netty.handler.ssl.SslHandler;
import io.netty.handler.ssl.SslHandshakeCompletionEvent;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** A TCP connection as a {@link Link}: each frame follows its length, in two bytes. */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the channel, and the receiver hears of that.
final class ChannelLink extends SimpleChannelInboundHandler<ByteBuf> implements Link {
    private static final int LENGTH_BYTES = 2;
    private static final long LINGER_MILLIS = 1_000;

    private final Channel channel;
    private final String address;
    private final Function<Link, Receiver> open;
    private final AtomicLong backlog = new AtomicLong();
    private @Nullable Receiver receiver;

    private ChannelLink(Channel channel, String address, Function<Link, Receiver> open) {
        this.channel = channel;
        this.address = address;
        this.open = open;
    }

    static void install(Channel channel, String address, @Nullable SSLEngine tls, Function<Link, Receiver> open) {
        if (tls != null) channel.pipeline().addLast(new SslHandler(tls));
        channel.pipeline()
                .addLast(new LengthFieldBasedFrameDecoder(MAX_FRAME + LENGTH_BYTES, 0, LENGTH_BYTES, 0, LENGTH_BYTES))
                .addLast(new LengthFieldPrepender(LENGTH_BYTES))
                .addLast(new ChannelLink(channel, address, open));
    }

    static EventLoopGroup newThread() {
        return new MultiThreadIoEventLoopGroup(
                1, new DefaultThreadFactory("handset-net", true), NioIoHandler.newFactory());
    }

    static void endThread(EventLoopGroup thread) {
        thread.shutdownGracefully(0, LINGER_MILLIS, TimeUnit.MILLISECONDS).awaitUninterruptibly(2 * LINGER_MILLIS);
    }

    static String hostAndPort(InetSocketAddress address) {
        String host = address.getHostString();
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort();
    }

    static String describe(Throwable failure) {
        Throwable cause = failure;
        if (cause instanceof TooLongFrameException) {
            return Phrase.english("wire.foreign", MAX_FRAME);
        }
        while (cause.getCause() != null
                && (cause instanceof DecoderException
                        || cause.getCause().getClass().isInstance(cause))) {
            cause = cause.getCause();
        }
        if (cause instanceof NotSslRecordException) return Phrase.english("sync.noTls");
        if (cause instanceof UnknownHostException) return Phrase.english("sync.noHost");
        String message = cause.getMessage() == null ? cause.getClass().getSimpleName() : cause.getMessage();
        return cause instanceof SSLException ? Phrase.english("sync.tlsFailed", message) : message;
    }

    @Override
    public String address() {
        return address;
    }

    @Override
    public void send(byte[] frame) {
        if (!channel.isOpen()) return;
        backlog.addAndGet(frame.length);
        channel.writeAndFlush(Unpooled.wrappedBuffer(frame)).addListener(done -> backlog.addAndGet(-frame.length));
    }

    @Override
    public long backlog() {
        return backlog.get();
    }

    @Override
    public void close() {
        if (!channel.isOpen()) return;
        try {
            channel.eventLoop().execute(this::closeWhenWritten);
            channel.eventLoop().schedule(() -> channel.close(), LINGER_MILLIS, TimeUnit.MILLISECONDS);
        } catch (RejectedExecutionException shuttingDown) {
            channel.close();
        }
    }

    /** Writes nothing, below the length prefix, to learn when the frames before it are out. */
    private void closeWhenWritten() {
        ChannelHandlerContext prepender = channel.pipeline().context(LengthFieldPrepender.class);
        if (prepender != null) prepender.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(ChannelFutureListener.CLOSE);
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        receiver = open.apply(this);
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, ByteBuf frame) {
        if (receiver != null) receiver.frame(ByteBufUtil.getBytes(frame));
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext context, Object event) {
        if (event instanceof SslHandshakeCompletionEvent handshake && !handshake.isSuccess()) {
            exceptionCaught(context, handshake.cause());
        }
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        if (receiver != null) receiver.closed(Phrase.english("sync.closed"));
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
        if (receiver != null) receiver.closed(describe(failure));
        context.close();
    }
}
