package boveda.messages;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.desk.Letter;
import boveda.settlement.desk.Notice;
import boveda.settlement.desk.OutputOptions;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Channel;
import boveda.settlement.model.FinHeader;
import boveda.settlement.model.Money;
import boveda.settlement.model.Party;
import boveda.settlement.model.Standard;
import boveda.settlement.statement.CashStatement;
import boveda.settlement.statement.Page;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;

class DraftTest {
  private static final LocalDateTime AT = LocalDateTime.parse("2026-03-02T09:00");

  @Test
  void aNumberedDraftIsTheMessageEvenIfItsRequestHasTheDraftsReference() {
    Outbound outbound = new Outbound(Bic.of("INDEMXMMXXX"));
    Page page =
        new Page(
            "902180000000140014",
            LocalDate.parse("2026-03-02"),
            1,
            1,
            true,
            new Page.Requested("B140010000000000", LocalDate.parse("2026-03-02"), true, 1));
    Notice statement = new CashStatement(page, Money.centavos(0), List.of(), Money.centavos(0));
    for (Standard standard : List.of(Standard.MT, Standard.MX)) {
      Letter unnumbered =
          new Letter(
              0,
              Party.of("14001"),
              0,
              Channel.QUEUE,
              standard,
              Bic.of("CEDRMXMMXXX"),
              AT,
              statement);
      Letter letter =
          new Letter(
              70,
              unnumbered.recipient(),
              9,
              Channel.QUEUE,
              standard,
              unnumbered.bic(),
              AT,
              statement,
              new OutputOptions(FinHeader.OUTPUT));

      assertThat(outbound.draft(unnumbered).orElseThrow().numbered(letter))
          .isEqualTo(outbound.write(letter));
    }
  }
}
