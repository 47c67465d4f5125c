package boveda.messages.mt;

import static boveda.messages.mt.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import boveda.messages.reading.Problem;
import boveda.messages.reading.Reading;
import boveda.messages.reading.Summary;
import boveda.settlement.desk.Malformed;
import boveda.settlement.desk.Unreadable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A verdict for each public FIN sample. Most have made-up ISINs. */
class PublicSamplesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      MT202-11; Pay;                   ;         654489.98; ''
      MT535-01; CustodianHoldings;     ;         ;          ''
      MT537-01; CustodianPenalties;    ;         ;          ''
      MT910-01; CustodianCash;         ;         500000.00; ''
      MT540-02; Malformed;             31000000; ;          35B
      MT541-01; Malformed;             1000;     123456.50; 35B 16S
      MT541-02; Malformed;             321;      123456.78; 35B
      MT541-07; Unreadable;            ;         ;          20C::SEME 23G 16S:GENL 16R:TRADDET 16R:FIAC 16R:SETDET
      MT542-01; Malformed;             200;      ;          35B 95a::REAG 20 23B
      MT543-01; Malformed;             123.45;   1234.56;   35B
      MT543-02; Malformed;             1000;     11111.00;  35B
      MT545-01; CustodianConfirmation; 12345;    999999.99; ''
      MT548-01; CustodianStatus;       ;         ;          ''
      """)
  void typesThatAreRead(String name, String command, String quantity, String amount, String faulty)
      throws IOException {
    Reading reading = read(sample(name));
    assertThat(reading.type()).isEqualTo(name.substring(0, 5));
    assertThat(reading.submission().command().getClass().getSimpleName()).isEqualTo(command);
    assertThat(reading.summary().values().get(Summary.Field.QUANTITY)).isEqualTo(quantity);
    assertThat(reading.summary().values().get(Summary.Field.AMOUNT)).isEqualTo(amount);
    assertThat(reading.problems())
        .extracting(Problem::field)
        .containsExactlyInAnyOrder(faulty.isEmpty() ? new String[0] : faulty.split(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"MT536-01"})
  void otherTypesAreUnreadable(String name) throws IOException {
    assertThat(((Unreadable) read(sample(name)).submission().command()).code()).isEqualTo("H30");
  }

  @Test
  void aStatementBehindANakIsRefused() throws IOException {
    assertThat(read(sample("MT535-04")).submission().command()).isInstanceOf(Malformed.class);
  }

  private static String sample(String name) throws IOException {
    String folder = System.getProperty("boveda.conformance", "");
    assumeTrue(!folder.isEmpty());
    return Files.readString(Path.of(folder, "messages", name + ".fin"));
  }
}
