package boveda.routes.gateway;

import static boveda.routes.gateway.RequestTexts.CEDRO;
import static boveda.routes.gateway.RequestTexts.admi006;
import static boveda.routes.gateway.RequestTexts.camt060;
import static boveda.routes.gateway.RequestTexts.fin;
import static boveda.routes.gateway.RequestTexts.json;
import static boveda.routes.gateway.RequestTexts.mt549;
import static boveda.routes.gateway.RequestTexts.semt021;
import static boveda.routes.gateway.RequestTexts.sese021;
import static boveda.routes.gateway.RequestTexts.status;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.store.rows.Outgoing;
import boveda.routes.Cli;
import boveda.routes.fixture.BrokerlessGateway;
import boveda.routes.fixture.ValidOutput;
import boveda.routes.home.Home;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * On Monday 2 March Cedro gets 16 deposits of 1.00 to 16.00, which the close sweeps, moves 100
 * titles to its clients' account, and sends a delivery that is never matched. It is Tuesday, and it
 * has moved 7 titles more.
 */
class RequestsTest {
  private static final String CLABE = "902180000000140014";
  private static final String MONDAY =
      "<RptgPrd><FrToDt><FrDt>2026-03-02</FrDt><ToDt>2026-03-02</ToDt></FrToDt><FrToTm><FrTm>00:00:00</FrTm></FrToTm><Tp>ALLL</Tp></RptgPrd>";

  @TempDir static Path folder;
  private static BrokerlessGateway gateway;
  private static List<Outgoing> history;

  @BeforeAll
  static void twoDays() throws IOException {
    Cli.output("init", folder, "--market", Cli.ROOT.resolve("samples/market"));
    gateway = new BrokerlessGateway(Home.at(folder), LocalDateTime.parse("2026-03-02T09:00"));
    gateway.deliver(
        "spei",
        IntStream.rangeClosed(1, 16)
            .mapToObj(i -> RequestTexts.deposit("DEP" + i, i + ".00"))
            .collect(Collectors.joining()));
    gateway.deliver(
        CEDRO,
        RequestTexts.transfer("MOVED", 100)
            + RequestTexts.delivery("ALONE", 5, "CEIBMXMMXXX", "140020001")
            + RequestTexts.transfer("NOTHING", 0));
    gateway.at(LocalDateTime.parse("2026-03-03T09:00"));
    gateway.deliver(
        CEDRO,
        (RequestTexts.transfer("MORE", 7)
                + RequestTexts.delivery("OPEN", 9, "CEIBMXMMXXX", "140020001"))
            .replace("20260302", "20260303"));
    gateway.deliver(
        "spei",
        (RequestTexts.deposit("SMALL", "5.00") + RequestTexts.deposit("LARGE", "700.00"))
            .replace("03-02", "03-03"));
    history =
        gateway.sent().stream()
            .filter(message -> message.party().name().equals(CEDRO))
            .sorted(Comparator.comparing(Outgoing::number))
            .toList();
  }

  @AfterAll
  static void stop() {
    gateway.close();
  }

  static Stream<Arguments> securities() {
    return Stream.of(
        answer(
            mt549("H1", "535", "", ""),
            "MT535",
            "RELA//H1",
            "STAT//20260303",
            "SFRE//ADHO",
            "AGGR//UNIT/99893,"),
        answer(
            mt549("H2", "535", "|98A::STAT//20260302", ""),
            "MT535",
            "STAT//20260302",
            "AGGR//UNIT/99900,"),
        answer(
            mt549("H3", "535", "", "|16R:BYSTAREA|35B:ISIN MX0MUE000023|16S:BYSTAREA"),
            "MT535",
            "ACTI//N"),
        answer(
            mt549("M1", "536", "|69A::STAT//20260301/20260331", ""),
            "MT536",
            "STAT//20260301/20260303",
            "UNIT/100,",
            "ESET//20260302",
            "UNIT/7,",
            "ESET//20260303"),
        answer(mt549("M2", "536", "", ""), "MT536", "RELA//MORE", "!RELA//MOVED"),
        answer(mt549("P1", "537", "", ""), "MT537", "RELA//P1", "RELA//OPEN", "!ALONE"),
        answer(
            mt549("P2", "537", "|98A::STAT//20260302", ""),
            "MT537",
            "RELA//ALONE",
            "MTCH//NMAT",
            "!RELA//OPEN"),
        answer(
            mt549("P3", "537", "", "|16R:BYSTAREA|25D::MTCH//MACH|16S:BYSTAREA"),
            "MT537",
            "ACTI//N"),
        answer(status("S1", "OPEN"), "MT548", "RELA//S1", "PREV//OPEN", "IPRC//PACK", "MTCH//NMAT"),
        answer(status("S2", "MOVED"), "MT548", "SETT/INDE/SETT"),
        answer(status("S3", "ALONE"), "MT548", "IPRC//CAND"),
        answer(status("S4", "NOTHING"), "MT548", "IPRC//REJT", "REJT//DQUA"));
  }

  static Stream<Arguments> cashAndIso20022() {
    return Stream.of(
        answer(
            fin("920", "20:C1|12:942|25:" + CLABE + "|34F:MXN100,"),
            "MT942",
            ":21:C1",
            "34F:MXN100,",
            "C700,00",
            "90C:1MXN700,00",
            "!C5,00",
            "13D:2603030900-0600"),
        answer(
            fin("920", "20:C2|12:941|25:" + CLABE),
            "MT941",
            "60F:C260303MXN0,00",
            "90C:2MXN705,00",
            "62F:C260303MXN705,00"),
        answer(
            fin("920", "20:C3|12:940|25:14001"),
            "MT940",
            ":21:C3",
            "C5,00NTRFSMALL",
            "62F:C260303MXN705,00"),
        answer(fin("920", "20:C4|12:950|25:" + CLABE), "MT950", "{108:C4}", "62F:C260303MXN705,00"),
        answer(
            semt021(
                "X1",
                "semt.002.001.12",
                "<StmtGnlDtls><StmtDtOrPrd><StmtDt><Dt>2026-03-02</Dt></StmtDt></StmtDtOrPrd></StmtGnlDtls>"),
            "semt.002",
            "<QryRef>X1<",
            "<Unit>99900<"),
        answer(semt021("X2", "semt.017.001.13", ""), "semt.017", "<QryRef>X2<", ">MORE<"),
        answer(semt021("X3", "semt.018.001.14", ""), "semt.018", "<QryRef>X3<", ">OPEN<"),
        answer(
            sese021("X4", "MOVED"),
            "sese.024",
            "<BizMsgIdr>X4<",
            "<AcctOwnrTxId>MOVED<",
            "<SttlmSts>",
            "<Id>SETT<"),
        answer(
            camt060("X5", "camt.052.001.08", "CEDRMXMMXXX", ""),
            "camt.052",
            "<MsgId>X5<",
            "ITBD",
            ">705.00<"));
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        answer(
            mt549("R1", "535", "", "").replace("140010001", "140020001"),
            "MT548",
            "RELA//R1",
            "SPRC//REJT",
            "REJT//SAFE"),
        answer(mt549("R2", "535", "|98A::STAT//20260304", ""), "MT548", "SPRC//REJT", "REJT//DDAT"),
        answer(mt549("R3", "535", "|98A::STAT//20260227", ""), "MT548", "SPRC//REJT", "REJT//DDAT"),
        answer(
            mt549("R4", "536", "|69A::STAT//20260303/20260302", ""),
            "MT548",
            "SPRC//REJT",
            "REJT//DDAT"),
        answer(mt549("R5", "535", "|22F::STBA//TRAD", ""), "MT548", "SPRC//REJT", "STBA"),
        answer(mt549("R6", "586", "", ""), "MT548", "SPRC//REJT"),
        answer(status("R7", "UNKNOWN"), "MT548", "SPRC//REJT", "REJT//NRGN"),
        answer(
            fin("920", "20:R8|12:942|25:902180000000140027"),
            "MT999",
            ":21:R8",
            "/REJT/",
            "/SAFE/"),
        answer(
            semt021("R9", "semt.002.001.12", "").replace("140010001", "140020001"),
            "sese.022",
            "<Ref>R9<",
            "<Cd>SAFE<"),
        answer(camt060("R10", "camt.053", "CEIBMXMMXXX", ""), "admi.007", "<Ref>R10<", "RJCT"),
        answer(admi006("R11", "<SeqNb>1</SeqNb>", "CEIBMXMMXXX"), "admi.007", "only for its own"),
        answer(
            admi006("R12", "<BizDt>2026-02-02</BizDt>", "CEDRMXMMXXX"),
            "admi.007",
            "none of your messages"),
        answer(json("resend", "R13", "'from':5,'to':4"), "refused", "after its end"),
        answer(
            json("resend", "R14", "'from':900000,'to':900001"),
            "refused",
            "there is no message 900000"),
        answer(json("resend", "R15", "'from':0,'to':1"), "refused", "numbered from 1"));
  }

  /** A text that starts with an exclamation mark must be absent. */
  @ParameterizedTest(name = "{index}: {1}")
  @MethodSource({"securities", "cashAndIso20022", "refusals"})
  void aRequestGetsOneAnswer(String request, String type, List<String> texts) {
    List<Outgoing> answers = ask(request);

    assertThat(answers).as("%s", answers).extracting(Outgoing::type).containsExactly(type);
    for (String text : texts) {
      assertThat(answers.get(0).body().contains(text.replaceFirst("^!", "")))
          .as("%s in %s", text, answers.get(0).body())
          .isEqualTo(!text.startsWith("!"));
    }
  }

  @Test
  void aPastDaysCashIsPagedAndAddsUp() {
    List<Outgoing> pages = ask(camt060("PAST", "camt.053.001.08", "CEDRMXMMXXX", MONDAY));

    assertThat(pages).extracting(Outgoing::type).containsExactly("camt.053", "camt.053");
    assertThat(pages.get(0).body())
        .contains("<LastPgInd>false<", ">120.00<", "<MsgId>" + pages.get(0).reference());
    assertThat(pages.get(1).body())
        .contains("<LastPgInd>true<", ">136.00<", "DBIT")
        .doesNotContain("700.00");
  }

  @Test
  void aRequestInJsonIsAnsweredInTheMembersProtocol() {
    assertThat(ask(json("request-statement", "J1", "'statement':'holdings','account':'140010002'")))
        .extracting(Outgoing::type)
        .containsExactly("done", "MT535");
    assertThat(ask(json("request-status", "J2", "'instruction':'OPEN'")))
        .extracting(Outgoing::type)
        .containsExactly("MT548", "done");
  }

  @Test
  void aRepeatedRequestGetsItsFirstAnswerAgain() {
    Outgoing first = ask(mt549("TWICE", "535", "", "")).get(0);

    assertThat(ask(mt549("TWICE", "535", "", "")))
        .extracting(Outgoing::body)
        .containsExactly(first.body() + "{5:{PDE:}}");
  }

  @Test
  void messagesGoAgainMarkedUnderTheirOwnNumbers() {
    assertThat(ask(json("resend", "GAP", "'from':2,'to':3")))
        .filteredOn(message -> message.repeats() != null)
        .extracting(Outgoing::body)
        .containsExactly(
            history.get(1).body() + "{5:{PDE:}}", history.get(2).body() + "{5:{PDE:}}");
    assertThat(
            ask(
                admi006(
                    "DAY",
                    "<BizDt>2026-03-02</BizDt><SeqRg><FrSeq>15</FrSeq></SeqRg><OrgnlMsgNmId>MT910</OrgnlMsgNmId>",
                    "CEDRMXMMXXX")))
        .extracting(Outgoing::number)
        .containsExactly(15L, 16L);
  }

  @Test
  void aRangePastTheEndStopsAtTheLatestMessage() {
    long latest = ask(status("LATEST", "OPEN")).get(0).number();

    assertThat(
            ask(
                admi006(
                    "ALL",
                    "<SeqRg><FrToSeq><FrSeq>"
                        + latest
                        + "</FrSeq><ToSeq>999999999999</ToSeq></FrToSeq></SeqRg>",
                    "CEDRMXMMXXX")))
        .extracting(Outgoing::number)
        .containsExactly(latest);
  }

  private static Arguments answer(String request, String type, String... texts) {
    return Arguments.of(request, type, List.of(texts));
  }

  private static List<Outgoing> ask(String request) {
    gateway.deliver(CEDRO, request);
    List<Outgoing> answers = gateway.sent();
    answers.forEach(answer -> ValidOutput.require(answer.body()));
    assertThat(answers)
        .allMatch(
            answer ->
                answer.party().name().equals(CEDRO)
                    && (answer.extension().equals("xml")
                        || answer.body().contains(answer.reference())));
    return answers;
  }
}
