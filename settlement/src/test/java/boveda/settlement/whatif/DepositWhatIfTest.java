package boveda.settlement.whatif;

import static boveda.settlement.fixture.Sample.ALFA;
import static boveda.settlement.fixture.Sample.BETA;
import static boveda.settlement.fixture.Sample.BOND;
import static boveda.settlement.fixture.Sample.GAMA;
import static boveda.settlement.fixture.Sample.SHARE;
import static boveda.settlement.whatif.Tables.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import boveda.settlement.desk.Refusal;
import boveda.settlement.fixture.Depository;
import boveda.settlement.fixture.Draft;
import boveda.settlement.model.Money;
import boveda.settlement.model.Report;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DepositWhatIfTest {
  private static List<Report> tried(Depository depository, String pesos) {
    return depository.engine().whatIfDeposit(GAMA, Money.pesos(pesos));
  }

  @Test
  void aDepositSettlesWhatItSaid() {
    Depository depository = new Depository();
    depository.trade("A", Draft.delivery(ALFA, GAMA).pesos("1000.00"));
    depository.trade("B", Draft.delivery(BETA, GAMA).of(SHARE).pesos("2000.00").whole());
    depository.cycle();

    List<Report> answer = tried(depository, "2250.00");

    assertThat(
            rows(answer, "instructions", "reference", "outcome", "titles_with_deposit", "reason"))
        .containsExactly("A',would-settle-in-part,25,MONY", "B',would-settle,100,");
    assertThat(
            rows(
                answer,
                "summary",
                "value_without_deposit",
                "value_with_deposit",
                "deposit_for_all"))
        .containsExactly("0.00,2250.00,3000.00");
    depository.deposit(GAMA, "2250.00");
    depository.cycle();
    assertThat(depository.titles(GAMA, BOND)).isEqualTo(25);
    assertThat(depository.titles(GAMA, SHARE)).isEqualTo(100);
  }

  @Test
  void whatWaitsForACounterpartyOrAHoldStillWaits() {
    Depository depository = new Depository();
    depository.deposit(GAMA, "500.00");
    depository.trade("SHORT", Draft.delivery(ALFA, GAMA).of(SHARE).pesos("100.00"));
    depository.trade("HELD", Draft.delivery(ALFA, GAMA).pesos("100.00").held());
    depository.cycle();

    List<Report> answer = tried(depository, "9000.00");

    assertThat(rows(answer, "instructions", "outcome", "reason"))
        .containsExactly("would-wait,CLAC", "would-wait,PRCY");
    assertThat(rows(answer, "summary", "deposit_for_all")).containsExactly("0.00");
  }

  /** Gama's own rows are the same in both books. Only what others hold and trade differs. */
  @ParameterizedTest
  @CsvSource({
    "0.00, 999, false",
    "333.33, 950, false",
    "90000.00, 1, false",
    "0.00, 999, true",
    "333.33, 950, true"
  })
  void noAmountRevealsWhatOthersHold(String othersCash, long titlesGone, boolean afterACycle) {
    Depository rich = books("90000.00", 2, afterACycle);
    Depository other = books(othersCash, titlesGone, afterACycle);
    assertThat(other.statuses("BUY'")).isEqualTo(rich.statuses("BUY'"));
    assertThat(other.statuses("SELL")).isEqualTo(rich.statuses("SELL"));

    for (int pesos = 0; pesos <= 1100; pesos += 55) {
      assertThat(tried(other, pesos + ".00")).isEqualTo(tried(rich, pesos + ".00"));
    }
    assertThat(rows(tried(other, "1000.00"), "instructions", "outcome"))
        .containsExactly("would-settle", "would-settle");
  }

  private static Depository books(String othersCash, long titlesGone, boolean afterACycle) {
    Depository depository = new Depository();
    depository.trade("GONE", Draft.delivery(ALFA, BETA).titles(titlesGone));
    depository.trade("BUY", Draft.delivery(ALFA, GAMA).pesos("1000.00").whole());
    depository.trade("SELL", Draft.delivery(GAMA, BETA).titles(50).pesos("400.00"));
    if (!othersCash.equals("0.00")) {
      depository.deposit(BETA, othersCash);
    }
    if (afterACycle) {
      depository.cycle();
    }
    return depository;
  }

  @Test
  void aNegativeDepositIsRefused() {
    assertThatThrownBy(() -> tried(new Depository(), "-1.00")).isInstanceOf(Refusal.class);
  }
}
