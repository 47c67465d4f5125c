package boveda.settlement.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CashNeedTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          circle, each paying first | B>A 5 X 900 NPAR; A>C 5 X 900 NPAR; C>B 5 X 900 NPAR | 0 | 1800 | 1
          circle, passing the cash on | B>A 5 X 900 NPAR; C>B 5 X 900 NPAR; A>C 5 X 900 NPAR | 0 | 900 | 1
          bought, then sold for less | A has 5 X; B has 100 cash; A>B 5 X 400 NPAR; B>A 5 X 300 NPAR | 100 | 400 | 0.75
          only what settles counts | A has 2 X; B has 500 cash; A>B 5 X 500 PART | 200 | 200 | 0
          own accounts | A has 5 X; A>A2 5 X 500 NPAR | 0 | 0 | 0
          """)
  void netAgainstGross(String name, String text, BigInteger net, BigInteger gross, double saving) {
    Book book = Book.of(text);

    CashNeed need = CashNeed.of(book.queue, book.planWith(new Optimiser()));

    assertThat(need).isEqualTo(new CashNeed(net, gross));
    assertThat(need.saving()).isEqualTo(saving);
  }
}
