package boveda.adapters.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Only the text is read, so nothing connects anywhere. */
class BrokerUrlTest {
  private static final String PAIR = "(tcp://127.0.0.1:1,tcp://0.0.0.0:2)";

  @Test
  void everyBrokerBeyondLoopbackNeedsTls() throws IOException {
    assertThatThrownBy(BrokerUrl.parse(PAIR)::requireTlsBeyondLoopback)
        .hasMessageContainingAll("tcp://0.0.0.0:2", "sslEnabled=true", "tls.allow-plaintext=true");
    assertThatCode(BrokerUrl.parse(PAIR + "?sslEnabled=true")::requireTlsBeyondLoopback)
        .doesNotThrowAnyException();
  }

  @Test
  void noOptionLetsASessionResumeUnseenOrAcknowledgeEarly() throws IOException {
    BrokerUrl url = BrokerUrl.parse(PAIR + "?ha=true&reconnectAttempts=-1&preAcknowledge=true");

    assertThat(url.connections().getReconnectAttempts()).isZero();
    assertThat(url.connections().isPreAcknowledge()).isFalse();
  }
}
