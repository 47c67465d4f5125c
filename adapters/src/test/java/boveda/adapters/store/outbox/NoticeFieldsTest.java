package boveda.adapters.store.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.model.Money;
import boveda.settlement.statement.CashStatement;
import boveda.settlement.statement.Page;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class NoticeFieldsTest {

  @Test
  void aBalanceThatIsTooLongForFinIsReadableFieldByField() {
    Money balance = Money.pesos("1999999999999.98");
    Page page = new Page("14001", LocalDate.of(2026, 3, 2), 1, 1, true);

    assertThat(NoticeFields.of(new CashStatement(page, balance, List.of(), balance)).rows())
        .contains(
            List.of("CashStatement", "page.date", "2026-03-02"),
            List.of("CashStatement", "closing", "MXN 1999999999999.98"));
  }
}
