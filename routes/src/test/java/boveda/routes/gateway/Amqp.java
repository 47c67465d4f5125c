package boveda.routes.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.apache.qpid.proton.Proton;
import org.apache.qpid.proton.amqp.messaging.AmqpValue;
import org.apache.qpid.proton.amqp.messaging.ApplicationProperties;
import org.apache.qpid.proton.amqp.messaging.Source;
import org.apache.qpid.proton.amqp.messaging.Target;
import org.apache.qpid.proton.amqp.transport.DeliveryState;
import org.apache.qpid.proton.engine.Connection;
import org.apache.qpid.proton.engine.Delivery;
import org.apache.qpid.proton.engine.Sender;
import org.apache.qpid.proton.engine.Session;
import org.apache.qpid.proton.engine.Transport;
import org.apache.qpid.proton.message.Message;

/** An AMQP client that can send properties of types that JMS does not have. */
final class Amqp implements AutoCloseable {
  private final Socket socket;
  private final Transport transport = Proton.transport();
  private final Sender sender;
  private int sent;

  Amqp(int port, String party, String password) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setSoTimeout(30_000);
    Connection connection = Proton.connection();
    connection.setContainer(party);
    transport.sasl().plain(party, password);
    transport.bind(connection);
    connection.open();
    Session session = connection.session();
    session.open();
    Target target = new Target();
    target.setAddress("boveda.in." + party);
    sender = session.sender("in");
    sender.setSource(new Source());
    sender.setTarget(target);
    sender.open();
    exchangeUntil(() -> sender.getCredit() > 0);
  }

  /** Sends a durable text, and gives the broker's answer. */
  DeliveryState send(String text, Map<String, Object> properties) throws IOException {
    Message message = Proton.message();
    message.setDurable(true);
    message.setApplicationProperties(new ApplicationProperties(properties));
    message.setBody(new AmqpValue(text));
    byte[] bytes = new byte[text.length() + 1024];
    Delivery delivery = sender.delivery(Integer.toString(sent++).getBytes(UTF_8));
    sender.send(bytes, 0, message.encode(bytes, 0, bytes.length));
    sender.advance();
    exchangeUntil(() -> delivery.getRemoteState() != null);
    return delivery.getRemoteState();
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }

  private void exchangeUntil(BooleanSupplier done) throws IOException {
    while (!done.getAsBoolean()) {
      while (transport.pending() > 0) {
        ByteBuffer head = transport.head();
        byte[] bytes = new byte[head.remaining()];
        head.get(bytes);
        socket.getOutputStream().write(bytes);
        transport.pop(bytes.length);
      }
      byte[] bytes = new byte[transport.capacity()];
      int read = socket.getInputStream().read(bytes);
      if (read < 0) {
        throw new IOException("the broker hung up");
      }
      transport.tail().put(bytes, 0, read);
      transport.process();
    }
  }
}
