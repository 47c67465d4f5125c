package boveda.messages.fields;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.messages.reading.Reading;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Walks the standard's outline of each message that a member sends, and sends every field of it.
 */
class FinGrammarTest {
  /** What follows the qualifier or the tag: values for the tags that match. */
  private static final String VALUES =
      """
      11A //USD; 12A|12B|13B|22F|24B|25D|98B //ABCD; 12C //ESVUFR; 13A|99A|99B //002; 99C //000002; 17B //Y
      19A|19B|92F //MXN7,; 20C //OTHER //0000000007; 20D|20N|20U|70.|95Q|95V //OTHER; 36B //UNIT/7,; 36D //DITU/7,; 90A //PRCT/9,
      90B //ACTU/MXN9,; 90E|92K //UKWN; 90L|92A //7,; 90F //ACTU/MXN9,/UNIT/1,
      90J //ACTU/MXN9,/MXN1,; 92R //NRAT/7,; 92B //USD/MXN/18,; 92C //TIIE; 93. //UNIT/7, //ELIG/UNIT/7,; 94B //EXCH; 94C|95C //US
      94F //NCSD/CEDRMXMM; 94H|95P //CEDRMXMM; 94L|95L //529900T8BM49AURSDO55; 94T|95D //123456789
      95R /INDE/14003; 95S //TXID/MX/12345; 97A //14001 //ELSEWHERE; 97B //CEND/140010002; 97D|97E //MX00WALLET
      98A //20260304 //20260305; 98C|98E //20260304100000 //20260305100000; 20|21 OTHER 77; 23G PREA NEWM/COPY CANC/COPY
      32A 260305MXN7,; 35B ISIN_US5949181045 A_DESCRIPTION; 5.A CEDRMXMM /14001|CEDRMXMM; 5.B /14001 MEXICO; 5.D A_NAME /14001|A_NAME
      """;

  private static final String OPTIONAL =
      """
      GENL 99B::SETT//001
      GENL/LINK 20C::RELA//OTHER
      GENL/LINK#1 22F::LINK//INFO
      GENL/LINK#1 20C::RELA//OTHER
      SETDET/SETPRTY#2 95P::SELL//ALAMMXMM
      SETDET/SETPRTY#3 95P::DECU//ALAMMXMM
      SETDET/SETPRTY#4 95P::DEI1//ALAMMXMM
      SETDET/SETPRTY#5 95P::BUYR//ALAMMXMM
      SETDET/SETPRTY#6 95P::RECU//ALAMMXMM
      SETDET/SETPRTY#7 95P::REI1//ALAMMXMM
      SETDET/SETPRTY#8 95P::REAG//ROBLMXMM
      SETDET/AMT#1 19A::OCMT//USD1,
      SETDET/AMT#1 19A::RESU//MXN18,
      SETDET/AMT#1 92B::EXCH//USD/MXN/18,
      SETDET/CSHPRTY 95P::INTM//INDEMXMM
      OTHRPRTY 95P::INVE//ALAMMXMM
      """;

  static Stream<Arguments> messages() {
    FinDraft full = FinRequests.PURCHASE.plus(OPTIONAL);
    List<FinDraft> instructions =
        List.of(
            FinRequests.PURCHASE,
            new FinDraft("542", full.lines()),
            full.plus("SETDET/SETPRTY#0 95P::DEI2//ALAMMXMM\nSETDET/SETPRTY#9 95P::REI2//ALAMMXMM"),
            FinRequests.REPO.plus("GENL/LINK 20C::PREV//OLD-1"),
            FinRequests.PURCHASE.plus("GENL 99B::SETT//003\nGENL/LINK 20C::POOL//P1"),
            FinRequests.REPO
                .plus("REPO 92A::RSPR//1,")
                .without("GENL 23G")
                .plus("GENL 23G:PREA\nGENL/LINK 20C::RELA//OTHER"));
    List<FinDraft> elections =
        List.of(
            FinRequests.ELECTION
                .without("GENL 22F")
                .without("CAINST 22F")
                .plus("GENL 22F::CAEV//EXOF\nCAINST 22F::CAOP//SECU"),
            FinRequests.ELECTION.plus(
                "GENL/LINK 20C::RELA//OTHER\nBENODET 95P::OWND//ALAMMXMM\nBENODET 36B::OWND//UNIT/100,"));
    FinDraft release =
        FinRequests.RELEASE.plus(
            "REQD/LINK 20C::RELA//OTHER\nADDINFO/STAT 25D::IPRC//PACK\nADDINFO/STAT/REAS 24B::PACK//NARR");
    return Stream.of(
        Arguments.of(FieldTable.INSTRUCTION, "instruction", instructions),
        Arguments.of(
            FieldTable.CANCELLATION,
            "instruction",
            cancelling(instructions, full.plus("SETDET/CSHPRTY#1 95P::ACCW//ALAMMXMM"))),
        Arguments.of(
            FieldTable.MODIFICATION,
            "modification",
            List.of(
                release,
                release.without("REQD 22F").plus("REQD 22F::SETT//NPRE"),
                FinRequests.RELEASE.plus(
                    "REQD 22F::LINK//UNLK\nREQD/LINK 22F::LINK//AFTE\nREQD/LINK 20C::PREV//X"),
                FinRequests.RELEASE.plus("REQD 22F::LINK//UNLK\nREQD/LINK 20C::PREV//X"))),
        Arguments.of(FieldTable.ELECTION, "election", elections),
        Arguments.of(FieldTable.ELECTION_CANCELLATION, "election", cancelling(elections)),
        Arguments.of(FieldTable.PAYMENT, "payment", List.of(FinRequests.PAYMENT)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("messages")
  void everyFieldIsClassifiedAndTreatedSo(FieldTable table, String outline, List<FinDraft> drafts)
      throws IOException {
    List<Reading> plain = drafts.stream().map(FinDraft::read).toList();
    assertThat(plain).flatMap(Reading::problems).isEmpty();
    List<String> faults = new ArrayList<>();
    for (String path : paths(outline)) {
      String[] halves = (path.contains("/") ? path : "./" + path).split("=", -1);
      String sequence = halves[0].substring(0, halves[0].lastIndexOf('/'));
      String name = halves[0].substring(sequence.length() + 1);
      String code = halves.length > 1 ? halves[1] : "";
      Trials trials = new Trials(path, problem -> problem.field().equals(name));
      for (int i = 0; i < drafts.size(); i++) {
        for (String field : fields(name, code)) {
          for (FinDraft draft : drafts.get(i).placing(sequence, field)) {
            trials.add(plain.get(i), draft.read());
          }
        }
      }
      List<Rule> rules = rules(table, sequence, name, code);
      if (rules.isEmpty()) {
        faults.add(path + " is not classified");
      }
      trials.notShown(rules).forEach(treatment -> faults.add(path + " is not " + treatment));
    }
    assertThat(faults).isEmpty();
  }

  private static List<FinDraft> cancelling(List<FinDraft> drafts, FinDraft... more) {
    return Stream.concat(drafts.stream(), Stream.of(more)).map(FinRequests::cancelling).toList();
  }

  private static List<Rule> rules(FieldTable table, String sequence, String name, String code) {
    FieldRules rules = table.in(Syntax.FIN);
    for (String step : sequence.equals(".") ? new String[0] : sequence.split("/", -1)) {
      rules = rules.at(step);
    }
    String anyOption = name.replaceFirst("^([0-9]{2})[A-Z]?", "$1a");
    return rules.at(rules.names(name) ? name : anyOption).withCode(code).rules();
  }

  private static List<String> fields(String name, String code) {
    String tag = name.split(":", -1)[0];
    String start = name.contains(":") ? name : name + ":";
    if (code.equals(FieldRules.PROPRIETARY)) {
      return List.of(start + "/ECLR/ABCD");
    } else if (!code.isEmpty()) {
      return List.of(
          switch (tag) {
            case "13C", "72" -> start + "/" + code + "/0915+0100";
            case "36B" -> start + "//" + code + "/7,";
            default -> start + "//" + code;
          });
    }
    return Stream.of(VALUES.split("; |\n", -1))
        .map(entry -> List.of(entry.split(" ", -1)))
        .filter(words -> tag.matches(words.get(0)))
        .flatMap(words -> words.stream().skip(1))
        .map(value -> start + value.replace('_', ' '))
        .toList();
  }

  private static List<String> paths(String outline) throws IOException {
    try (InputStream in = FinGrammarTest.class.getResourceAsStream("fin-" + outline + ".txt")) {
      List<String> patterns =
          new String(requireNonNull(in).readAllBytes(), UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .flatMap(line -> Stream.of(line.split(" ", -1)))
              .toList();
      return new Rule(Treatment.HONOURED, "", Map.of(Syntax.FIN, patterns)).paths(Syntax.FIN);
    }
  }
}
