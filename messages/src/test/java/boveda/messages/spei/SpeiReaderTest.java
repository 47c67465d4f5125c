package boveda.messages.spei;

import static boveda.messages.Samples.DEPOSIT;
import static boveda.messages.Samples.one;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.messages.Samples;
import boveda.settlement.cash.Rail;
import boveda.settlement.cash.SettlementNotice;
import boveda.settlement.model.Money;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpeiReaderTest {
  @Test
  void aNoticeIsReadAndWritten() {
    SettlementNotice notice =
        new SettlementNotice(
            Rail.SPEI,
            LocalDate.of(2026, 4, 7),
            "K77",
            "40002",
            "002010077777777771",
            Money.centavos(150_025),
            null,
            null);
    assertThat(Samples.command(one(DEPOSIT))).isEqualTo(notice);
    assertThat(SpeiWriter.text(notice)).isEqualTo(DEPOSIT + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"1500.25\" | 1500.250",
        "\"1500.25\" | 1.50025E3",
        "\"2026-04-07\" | 20260407",
        "\"40002\" | 40002",
        "} | ,\"banco\":{\"a\":[1,{}]},\"conceptoPago\":null}",
        "} | ,\"sistema\":\"spei\"}"
      })
  void otherSpellingsAreTheSameNotice(String usual, String other) {
    assertThat(one(DEPOSIT.replace(usual, other)).submission())
        .isEqualTo(one(DEPOSIT).submission());
  }

  @Test
  void aNumberNeverPassesThroughFloatingPoint() {
    SettlementNotice notice =
        (SettlementNotice)
            Samples.command(one(DEPOSIT.replace("\"1500.25\"", "9007199254740993.01")));
    assertThat(notice.amount().minor()).isEqualTo(900_719_925_474_099_301L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1500.25 | 1500.255 | 2 decimals",
        "1500.25 | 1,500.25 | without commas",
        "1500.25 | 0 | more than zero",
        "1500.25 | -5 | more than zero",
        "\"1500.25\" | 1e99 | too large",
        "\"1500.25\" | 1e999999999 | expected a number",
        "\"1500.25\" | [1] | single value",
        "2026-04-07 | 2026-02-30 | no such date",
        "2026-04-07 | 07/04/2026 | fechaOperacion",
        "K77 | '' | claveRastreo: a value is needed",
        "} | ,\"monto\":1} | Duplicate field",
        "} | ,\"sistema\":\"TEF\"} | spei, siac",
        "} | }, \"sistema\":\"SIAC\"} | not valid JSON",
        "aviso_liquidacion | orden_transferencia | expected one of aviso_liquidacion, devolucion"
      })
  void aFaultIsNamed(String good, String bad, String cause) {
    assertThat(Samples.problems(one(DEPOSIT.replace(good, bad)))).contains(cause);
  }
}
