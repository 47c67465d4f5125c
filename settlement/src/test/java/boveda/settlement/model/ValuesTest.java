package boveda.settlement.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  @ParameterizedTest
  @ValueSource(strings = {"US0378331005", "AU0000XVGZA3", "GB0002634946"})
  void takesRealIsins(String isin) {
    assertThat(Isin.of(isin).value()).isEqualTo(isin);
  }

  @Test
  void namesTheRightCheckDigit() {
    assertThatThrownBy(() -> Isin.of("US0378331006")).hasMessageContaining("should be 5");
    assertThatThrownBy(() -> Clabe.of("002010077777777772")).hasMessageContaining("should be 1");
    assertThat(Clabe.completing("01402700000555555").value()).isEqualTo("014027000005555558");
  }

  @Test
  void moneyIsExactOrRefused() {
    assertThat(Money.pesos("1234.500").minor()).isEqualTo(123_450);
    assertThatThrownBy(() -> Money.pesos("0.001")).hasMessageContaining("2 decimals");
    assertThatThrownBy(() -> Money.of(Money.currency("JPY"), new BigDecimal("1.5")))
        .hasMessageContaining("0 decimals");
    assertThatThrownBy(() -> Money.pesos("1E+999999999")).hasMessageContaining("too large");
    assertThatThrownBy(() -> Money.centavos(Long.MAX_VALUE).plus(Money.centavos(1)))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void aTickerIsTheSameInFinsCharacters() {
    assertThat(
            new Ticker("1", "PE&OLES", "*", "0046")
                .agreesWith(new Ticker("1", "pe+oles", ".", "46")))
        .isTrue();
    assertThat(
            new Ticker("1", "PE&OLES", "*", "0046")
                .agreesWith(new Ticker("1", "PE&OLES", "*", "0047")))
        .isFalse();
  }
}
