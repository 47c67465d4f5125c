package boveda.messages.market;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.messages.csv.CsvTable;
import boveda.messages.reading.Problem;
import boveda.settlement.market.Haircut;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepoRowsTest {
  private final RepoRows rows = new RepoRows(account -> account.value().startsWith("1200"));

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      120020001,120010001,0,0,VALMER;     ''
      120020001,120010001,0,0,pip;        same vendor
      120010001,120020001,0,0,valmer;     already on line 2
      120010001,120010001,0,0,valmer;     its own counterparty
      130010001,120010001,0,0,valmer;     not in accounts.csv
      120020001,120010001,0.00001,0,valmer; 2 decimals
      """)
  void agreementsAreCheckedAgainstEachOther(String second, String cause) {
    CsvTable table =
        CsvTable.parse(
            "account,counterparty_account,maintenance_level,minimum_transfer,price_vendor\n120010001,120020001,100000.50,50000,valmer\n"
                + second
                + "\n",
            RepoRows.AGREEMENTS,
            10);
    assertThat(table.rows(rows::agreement).get(0).threshold()).isEqualTo(15_000_050);
    assertThat(table.problems()).hasSize(cause.isEmpty() ? 0 : 1).asString().contains(cause);
  }

  @Test
  void anEmptyTermIsAnyTerm() {
    CsvTable table =
        CsvTable.parse(
            "tv,max_days,percent\nBI,365,1.5\nBI,,2\nbi,,3\nM,,101\nFX,,1\n",
            RepoRows.HAIRCUTS,
            10);
    assertThat(table.rows(rows::haircut))
        .extracting(haircut -> haircut.key().maxDays())
        .containsExactly(365, Haircut.ANY_TERM);
    assertThat(table.problems()).extracting(Problem::line).containsExactly(4, 5, 6);
  }
}
