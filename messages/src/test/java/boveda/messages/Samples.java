package boveda.messages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.messages.mt.MtInstructionWriter;
import boveda.messages.mx.MxInstructionWriter;
import boveda.messages.reading.Limits;
import boveda.messages.reading.Problem;
import boveda.messages.reading.Reading;
import boveda.messages.reading.Source;
import boveda.settlement.desk.Command;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.Bic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Valid input of each format, and ways to read it. */
public final class Samples {
  public static final Bic DEPOSITORY = Bic.of("INDEMXMMXXX");
  public static final Bic EUROCLEAR = Bic.of("MGTCBEBEXXX");
  public static final Inbound INBOUND = new Inbound(Limits.DEFAULT, DEPOSITORY, EUROCLEAR, null);
  public static final String ISIN = "US0378331005";

  public static final String DEPOSIT =
      "{\"tipo\":\"aviso_liquidacion\",\"fechaOperacion\":\"2026-04-07\",\"claveRastreo\":\"K77\","
          + "\"institucionOrdenante\":\"40002\",\"cuentaBeneficiario\":\"002010077777777771\",\"monto\":\"1500.25\"}";
  public static final String PRICES = "FECHA,ISIN,PRECIO SUCIO\n2026-04-07," + ISIN + ",171.25\n";

  /** Each field's first column, as the published layout gives them, and then the line's end. */
  private static final int[] STARTS = {
    1, 3, 6, 10, 14, 21, 27, 31, 43, 63, 66, 67, 71, 82, 93, 104, 139, 154, 194, 229, 369, 404, 419,
    422, 618
  };

  private static final List<String> FIELDS =
      List.of(
          "07",
          "015",
          "0002",
          "",
          "",
          "",
          "",
          ISIN,
          "00000000000000000250",
          "TCP",
          "R",
          "PART",
          "07-abr-2026",
          "09-abr-2026",
          "06-abr-2026",
          "EUROCLEAR BANK",
          "41007",
          "NORTE SECURITIES",
          "EUROCLEAR BANK",
          "FONDO DEL SUR",
          "880021",
          "000000042812.50",
          "USD",
          "LLAMAR A MESA");

  private Samples() {}

  /** A layout line padded by characters. Each pair is a field's number and its other value. */
  public static String line(Object... changes) {
    return line(String::length, changes);
  }

  public static String linePaddedByBytes(Object... changes) {
    return line(value -> value.getBytes(UTF_8).length, changes);
  }

  private static String line(Function<String, Integer> length, Object... changes) {
    List<String> fields = new ArrayList<>(FIELDS);
    for (int i = 0; i < changes.length; i += 2) {
      fields.set((Integer) changes[i] - 1, (String) changes[i + 1]);
    }
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < fields.size(); i++) {
      line.append(fields.get(i))
          .append(" ".repeat(STARTS[i + 1] - STARTS[i] - length.apply(fields.get(i))));
    }
    return line.toString();
  }

  public static String fin() {
    return MtInstructionWriter.write(terms(one(line())), Bic.of("SUREMXMM"), DEPOSITORY);
  }

  public static String xml() {
    return MxInstructionWriter.write(
        terms(one(line())), Bic.of("SUREMXMM"), DEPOSITORY, LocalDateTime.of(2026, 4, 7, 9, 0));
  }

  /** One valid message of every format. */
  public static List<String> all() {
    return List.of(
        fin(),
        xml(),
        line() + "\n",
        DEPOSIT,
        PRICES,
        "{\n  \"type\": \"put-account\",\n  \"reference\": \"R1\",\n  \"by\": \"desk\",\n"
            + "  \"account\": {\"id\": \"070150002\", \"kind\": \"own\"}\n}\n");
  }

  public static List<Reading> read(String name, byte[] bytes) {
    List<Reading> readings = new ArrayList<>();
    try {
      INBOUND.read(Source.of(name, bytes), readings::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return readings;
  }

  public static List<Reading> read(String text) {
    return read("input", text.getBytes(UTF_8));
  }

  public static Reading one(String text) {
    List<Reading> readings = read(text);
    assertThat(readings).hasSize(1);
    return readings.get(0);
  }

  public static Command command(Reading reading) {
    assertThat(reading.problems()).isEmpty();
    return reading.submission().command();
  }

  public static Terms terms(Reading reading) {
    return ((Instruct) command(reading)).terms();
  }

  public static String problems(Reading reading) {
    return reading.problems().stream().map(Problem::describe).collect(Collectors.joining("\n"));
  }
}
