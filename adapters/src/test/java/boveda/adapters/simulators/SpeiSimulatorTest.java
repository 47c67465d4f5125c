package boveda.adapters.simulators;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.messages.Outbound;
import boveda.settlement.cash.Rail;
import boveda.settlement.cash.TransferOrder;
import boveda.settlement.desk.Letter;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Money;
import boveda.settlement.model.Party;
import boveda.settlement.model.Standard;
import boveda.settlement.records.Clock;
import boveda.settlement.settings.Settings;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class SpeiSimulatorTest {
  private static String answerTo(String concept) {
    TransferOrder order =
        new TransferOrder(
            Rail.SPEI,
            LocalDate.of(2026, 3, 2),
            "BOV0000000007",
            "40002",
            "002010077777777771",
            "Banco",
            Money.pesos("12.30"),
            7,
            concept);
    String text =
        new Outbound(Bic.of("INDEMXMM"))
            .write(
                new Letter(
                    1, Party.SPEI, 1, Channel.QUEUE, Standard.JSON, null, Clock.BEGINNING, order))
            .text();
    return String.join("\n", new SpeiSimulator(Settings.DEFAULTS).answer(text, Clock.BEGINNING));
  }

  @Test
  void confirmsAnOrderAsTheDepositorysOwn() {
    assertThat(answerTo("Retiro")).contains("aviso_liquidacion", "BOV0000000007", "90902", "12.30");
  }

  @Test
  void returnsAnOrderThatAsksForIt() {
    assertThat(answerTo("DEVOLVER")).contains("devolucion", "BOV0000000007", "12.30");
  }
}
