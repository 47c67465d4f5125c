package boveda.messages.json;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.custody.PositionReleased;
import boveda.settlement.desk.Letter;
import boveda.settlement.desk.Notice;
import boveda.settlement.foreign.Charge;
import boveda.settlement.foreign.ChargeNotice;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;
import boveda.settlement.model.Money;
import boveda.settlement.model.Party;
import boveda.settlement.model.Standard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;

/** The Euroclear link's notices are written as the manual shows them. */
class LinkNoticesTest {
  @Test
  void aChargeAndARelease() throws IOException {
    Money fee = new Money(Money.EUR, 3500);
    Notice charge =
        new ChargeNotice(
            new Folio(57),
            Charge.Kind.CUSTODIAN,
            fee,
            fee,
            LocalDate.of(2026, 4, 8),
            "Registration fee");
    Notice release =
        new PositionReleased(
            "SUR-0042", new Folio(42), AccountId.of("070150001"), Isin.of("US0378331005"), 1000);

    assertThat(Files.readString(Path.of(System.getProperty("boveda.root"), "docs", "json.md")))
        .contains(written(14, charge), written(15, release));
  }

  private static String written(long number, Notice notice) {
    Letter letter =
        new Letter(
            number,
            Party.of("07015"),
            number,
            Channel.QUEUE,
            Standard.JSON,
            null,
            LocalDateTime.of(2026, 4, 7, 8, 42),
            notice);
    return new JsonNotices().write(letter).orElseThrow().text();
  }
}
