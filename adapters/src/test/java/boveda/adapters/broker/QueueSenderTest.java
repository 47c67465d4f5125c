package boveda.adapters.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import boveda.adapters.security.OutputPacker;
import boveda.adapters.store.rows.Outgoing;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.ActiveMQUnBlockedException;
import org.apache.activemq.artemis.api.core.client.ClientConsumer;
import org.apache.activemq.artemis.api.core.client.ClientSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sender never loses a message in silence, and never repeats one on its own. */
class QueueSenderTest {
  @TempDir static Path folder;
  private static Broker broker;

  @BeforeAll
  static void start() throws IOException {
    broker = Brokers.start(folder);
  }

  @AfterAll
  static void stop() {
    broker.close();
  }

  private static List<Outgoing> oneFor(String party) {
    LocalDateTime at = LocalDateTime.of(2026, 3, 2, 9, 0);
    return List.of(
        new Outgoing(1, Party.of(party), 1, Channel.QUEUE, at, "MT548", "fin", "B1", null, "text"));
  }

  /** Read off the queue, as the broker's own count can trail a commit. */
  private static long depth(String queue) throws ActiveMQException {
    try (ClientSession session = broker.session();
        ClientConsumer browser = session.createConsumer(queue, true)) {
      session.start();
      long messages = 0;
      while (browser.receiveImmediate() != null) {
        messages++;
      }
      return messages;
    }
  }

  private static <T> T proxyOf(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  @Test
  void aQueueThatWasDeletedIsMadeAgain() throws ActiveMQException {
    try (QueueSender sender = new QueueSender(broker, OutputPacker.WITHOUT_SIGNATURES);
        ClientSession administrator = broker.session()) {
      sender.send(oneFor("14001"));
      administrator.deleteQueue("boveda.out.14001");

      assertThat(sender.send(oneFor("14001"))).isEmpty();
    }
    assertThat(depth("boveda.out.14001")).isEqualTo(1);
  }

  @Test
  void aCommitWithAnUnknownOutcomeIsNotRetriedByTheSender() throws ActiveMQException {
    ClientSession real = broker.session();
    ClientSession losingSession =
        proxyOf(
            ClientSession.class,
            (proxy, method, arguments) -> {
              Object result = method.invoke(real, arguments);
              if (method.getName().equals("commit")) {
                throw new ActiveMQUnBlockedException("the connection was lost");
              }
              return result;
            });
    Broker faultyBroker =
        proxyOf(
            Broker.class,
            (proxy, method, arguments) ->
                method.getName().equals("session")
                    ? losingSession
                    : method.invoke(broker, arguments));
    try (QueueSender sender = new QueueSender(faultyBroker, OutputPacker.WITHOUT_SIGNATURES)) {
      assertThatThrownBy(() -> sender.send(oneFor("14002"))).hasMessageContaining("may not have");
    }
    assertThat(depth("boveda.out.14002")).isEqualTo(1);
  }
}
