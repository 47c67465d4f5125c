package boveda.messages.fuzz;

import static boveda.messages.Samples.INBOUND;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.messages.Samples;
import boveda.messages.reading.Reading;
import boveda.messages.reading.Source;
import boveda.settlement.desk.Command;
import java.io.IOException;
import java.util.List;

/** What must hold of any bytes that a party sends. {@code scripts/fuzz} gives it to Jazzer. */
public final class MessageFuzzing {
  private static final String NAME = "valmer.csv";

  private MessageFuzzing() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    INBOUND.endsMidMessage(Source.of(NAME, bytes));
    List<Reading> readings = Samples.read(NAME, bytes);
    assertThat(readings).isNotEmpty();
    for (Reading reading : readings) {
      reading.problems().forEach(problem -> assertThat(problem.describe()).isNotBlank());
      if (reading.ok()) {
        // An input that waits for the opening is read again from its stored text.
        Command command = reading.submission().command();
        Reading again = INBOUND.reread(reading.type(), command.reference(), NAME, reading.text());
        assertThat(again.submission().command()).isEqualTo(command);
        assertThat(again.submission().header()).isEqualTo(reading.submission().header());
      }
    }
  }
}
