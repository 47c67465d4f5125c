package boveda.adapters.broker;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.activemq.artemis.api.core.Interceptor;
import org.apache.activemq.artemis.core.protocol.core.CoreRemotingConnection;
import org.apache.activemq.artemis.core.protocol.stomp.StompConnection;
import org.apache.activemq.artemis.core.protocol.stomp.StompFrameInterceptor;
import org.apache.activemq.artemis.core.remoting.impl.netty.NettyConnection;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.activemq.artemis.core.server.plugin.ActiveMQServerPlugin;
import org.apache.activemq.artemis.spi.core.protocol.RemotingConnection;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Closes a STOMP or CORE connection whose frame does not end. Artemis holds a frame in memory until
 * it has all of it, whatever its size, and before any login. AMQP has a limit of its own.
 */
final class FrameLimit implements ActiveMQServerPlugin {
  private static final Logger LOG = LoggerFactory.getLogger(FrameLimit.class);
  private static final long ROOM_FOR_HEADERS = 1024 * 1024;

  private final long largestFrame;

  private FrameLimit(long largestFrame) {
    this.largestFrame = largestFrame;
  }

  /** A body that is only somewhat too large still comes in, so that its sender gets an answer. */
  static void install(ActiveMQServer server, long largestBody) {
    server.registerBrokerPlugin(new FrameLimit(2 * largestBody + ROOM_FOR_HEADERS));
    server
        .getRemotingService()
        .addIncomingInterceptor((Interceptor) (packet, connection) -> frameEnded(connection));
    server
        .getRemotingService()
        .addIncomingInterceptor(
            (StompFrameInterceptor) (frame, connection) -> frameEnded(connection));
  }

  @Override
  public void afterCreateConnection(RemotingConnection connection) {
    if (connection instanceof StompConnection || connection instanceof CoreRemotingConnection) {
      channelOf(connection).ifPresent(channel -> channel.pipeline().addFirst(new Counter()));
    }
  }

  private static boolean frameEnded(RemotingConnection connection) {
    channelOf(connection)
        .map(channel -> channel.pipeline().get(Counter.class))
        .ifPresent(Counter::reset);
    return true;
  }

  private static Optional<Channel> channelOf(RemotingConnection connection) {
    return connection.getTransportConnection() instanceof NettyConnection netty
        ? Optional.of(netty.getNettyChannel())
        : Optional.empty();
  }

  /** Counts one connection's bytes since the end of its last frame. */
  private final class Counter extends ChannelInboundHandlerAdapter {
    private final AtomicLong bytes = new AtomicLong();

    void reset() {
      bytes.set(0);
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object read) {
      if (read instanceof ByteBuf buffer
          && bytes.addAndGet(buffer.readableBytes()) > largestFrame) {
        buffer.release();
        if (context.channel().isOpen()) {
          LOG.warn(
              "Closing the connection from {}: a frame is over {} bytes; split the message, or send it as a file",
              context.channel().remoteAddress(),
              largestFrame);
          context.close().addListener(ChannelFutureListener.FIRE_EXCEPTION_ON_FAILURE);
        }
      } else {
        context.fireChannelRead(read);
      }
    }
  }
}
