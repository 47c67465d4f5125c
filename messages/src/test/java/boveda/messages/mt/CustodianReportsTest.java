package boveda.messages.mt;

import static boveda.messages.mt.Samples.DAY;
import static boveda.messages.mt.Samples.FOLIO;
import static boveda.messages.mt.Samples.ISIN;
import static boveda.messages.mt.Samples.command;
import static boveda.messages.mt.Samples.edited;
import static boveda.messages.mt.Samples.lines;
import static boveda.messages.mt.Samples.message;
import static boveda.messages.mt.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.messages.reading.Problem;
import boveda.messages.reading.Reading;
import boveda.settlement.custody.CustodianStatus;
import boveda.settlement.desk.Malformed;
import boveda.settlement.desk.Submission;
import boveda.settlement.foreign.Beneficiary;
import boveda.settlement.foreign.CustodianCash;
import boveda.settlement.foreign.RemittanceOrder;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Isin;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Quantity;
import boveda.settlement.model.Reason;
import boveda.settlement.penalties.CustodianPenalties;
import boveda.settlement.penalties.PenaltyType;
import boveda.settlement.reconciliation.CustodianHoldings;
import boveda.settlement.reconciliation.cash.CustodianBalance;
import boveda.settlement.reconciliation.orders.CustodianAllegement;
import boveda.settlement.reconciliation.orders.CustodianTransactions;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The custodian's cash advices, holdings and penalties, and our payment order to it. */
class CustodianReportsTest {
  private static final String CREDIT =
      message("910", ":20:EC-7|:21:0000000042|:25:55501|:32A:260304EUR1250,5|:52A:ROBLMXMM");
  private static final String SECURITIES =
      "|:16R:SUBSAFE|:16R:FIN|:35B:ISIN US0378331005|SOME SHARE|:93B::AGGR//UNIT/700,"
          + "|:16R:SUBBAL|:93B::AGGR//UNIT/5,|:16S:SUBBAL|:16S:FIN"
          + "|:16R:FIN|:35B:ISIN DE0001102580|:93B::AGGR//AMOR/1500,|:93B::AGGR//FAMT/2000,|:16S:FIN|:16S:SUBSAFE";
  private static final String HOLDINGS =
      message(
          "535",
          ":16R:GENL|:28E:1/ONLY|:20C::SEME//EC-8|:23G:NEWM|:98A::STAT//20260304|:22F::CODE//COMP"
              + "|:97A::SAFE//55501|:17B::ACTI//Y|:16S:GENL"
              + SECURITIES);
  private static final String DAYS =
      "|:16R:CALDET|:98A::PEDA//20260303|:16S:CALDET|:16R:CALDET|:98A::PEDA//20260302|:16S:CALDET";
  private static final String PENALTIES =
      message(
          "537",
          ":16R:GENL|:28E:1/ONLY|:20C::SEME//EC-9|:23G:PENA|:98A::STAT//20260304|:22F::SFRE//DAIL|:16S:GENL"
              + "|:16R:PENA|:16R:PENACUR|:16R:PENACOUNT|:16R:PENDET|:20C::PREF//P-1|:22H::PNTP//LMFP|:25D::PNST//ACTV"
              + "|:19A::AMCO//NEUR50,|:99A::DAAC//002"
              + DAYS
              + "|:16R:RELTRAN|:20C::ASRF//THEIRS|:20C::ACOW//0000000042|:20C::MITI//NONREF"
              + "|:16R:TRAN|:98A::SETT//20260227|:16S:TRAN|:16S:RELTRAN|:16S:PENDET|:16S:PENACOUNT|:16S:PENACUR|:16S:PENA");

  @Test
  void aColonDoesNotGiveAQualifierToAFieldThatHasNone() {
    assertThat(Samples.read(edited(CREDIT, ":32A:260304", ":32A::60304")).problems())
        .extracting(problem -> problem.field())
        .containsOnly("32A");
  }

  @Test
  void aCreditAndADebit() {
    Money amount = new Money(Money.EUR, 125_050);
    assertThat(command(CREDIT))
        .isEqualTo(new CustodianCash("EC-7", true, List.of("0000000042"), "55501", amount, DAY));
    assertThat(command(edited(edited(CREDIT, "I910", "I900"), ":25:55501", ":25P:55501|INDEMXMM")))
        .isEqualTo(new CustodianCash("EC-7", false, List.of("0000000042"), "55501", amount, DAY));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      :21:NONREF|:72:/BNF/FOLIO 0000000042 AND|//0000000043; NONREF 0000000042 0000000043
      :21:CF0000000042;                                      CF0000000042 0000000042
      :72:/BNF/FONDOS DE LA COMPAÑIA|//0000000042;           0000000042
      :72:/BNF/FUNDS FOR CONTROL FOLIO 000000|//0042;        0000000042
      :72:/BNF/ACCOUNT 00000000421;                          NONREF
      """)
  void aFolioIsFoundInField21Or72(String fields, String quoted) {
    assertThat(((CustodianCash) command(edited(CREDIT, ":21:0000000042", fields))).quoted())
        .containsExactly(quoted.split(" ", -1));
  }

  @Test
  void aggregateBalances() {
    List<CustodianHoldings.Line> lines =
        List.of(
            new CustodianHoldings.Line(ISIN, Quantity.units(700)),
            new CustodianHoldings.Line(
                Isin.of("DE0001102580"),
                new Quantity(Quantity.Kind.FACE_AMOUNT, new BigDecimal(2000))));
    assertThat(command(HOLDINGS))
        .isEqualTo(new CustodianHoldings("EC-8", "55501", DAY, 1, true, lines));
  }

  @ParameterizedTest
  @CsvSource({"00001/ONLY,1,true", "1/MORE,1,false", "012/LAST,12,true"})
  void emptyPages(String field, int page, boolean last) {
    assertThat(command(edited(edited(HOLDINGS, SECURITIES, ""), "1/ONLY", field)))
        .isEqualTo(new CustodianHoldings("EC-8", "55501", DAY, page, last, List.of()));
  }

  @Test
  void aPenaltyThatOurSidePays() {
    assertThat(items(PENALTIES))
        .containsExactly(
            new CustodianPenalties.Item(
                List.of("0000000042", "THEIRS"),
                PenaltyType.LMFP,
                new Money(Money.EUR, -5000),
                false,
                List.of(DAY.minusDays(2), DAY.minusDays(1))));
    assertThat(items(edited(PENALTIES, "NEUR", "EUR")).get(0).amount().minor()).isEqualTo(5000);
    assertThat(items(edited(PENALTIES, "ACTV|:19A::AMCO//NEUR50,", "REMO")).get(0).removed())
        .isTrue();
  }

  @Test
  void penaltiesWithoutTheirDays() {
    String undated = edited(PENALTIES, DAYS, "");
    assertThat(items(undated).get(0).dates())
        .containsExactly(LocalDate.of(2026, 2, 27), LocalDate.of(2026, 3, 2));
    assertThat(items(edited(undated, "LMFP", "SEFP")).get(0).dates()).containsExactly(DAY);
    assertThat(items(edited(undated, "DAIL", "MNTH"))).isEmpty();
    assertThat(read(edited(undated, "|:99A::DAAC//002", "")).submission().unread())
        .singleElement()
        .asString()
        .startsWith("98a::PEDA");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      535; UNIT/700,;            UNIT/N700,;      93B::AGGR
      535; |:93B::AGGR//UNIT/700,; ;              93B::AGGR
      535; |:93B::AGGR//FAMT/2000,; ;             93B::AGGR
      535; US0378331005;         US0378331006;    35B
      537; LMFP;                 XXXX;            22H::PNTP
      537; |:22H::PNTP//LMFP;    ;                22H::PNTP
      537; NEUR50,;              NEUR50,001;      19A::AMCO
      537; |:19A::AMCO//NEUR50,; ;                19A::AMCO
      537; PEDA//20260303;       PEDA//20260230;  98A::PEDA
          535; ISIN US0378331005;    /XS/012345678;   35B
          """)
  void aFaultyItemIsLeftForAPersonAndTheOthersCount(
      String type, String place, @Nullable String replacement, String field) {
    Submission read =
        read(edited(type.equals("535") ? HOLDINGS : PENALTIES, place, replacement)).submission();

    assertThat(read.unread()).singleElement().asString().startsWith(field);
    if (type.equals("535")) {
      assertThat(((CustodianHoldings) read.command()).lines()).hasSize(1);
    } else {
      assertThat(((CustodianPenalties) read.command()).items()).isEmpty();
    }
  }

  @Test
  void aProprietaryStatusIsKeptWithItsReasonsAndUnknownFieldsAreLeftForAPerson() {
    Submission read =
        read(message(
                "548",
                ":16R:GENL|:20C::SEME//EC-1|:23G:INST|:16R:LINK|:20C::RELA//0000000042|:16S:LINK"
                    + "|:16R:STAT|:25D::IPRC/ECLR/REJT|:16R:REAS|:24B::REJT/ECLR/X123|:16S:REAS|:16R:REAS|:24B::REJT//DSEC|:16S:REAS|:16S:STAT|:16S:GENL"
                    + "|:16R:SETTRAN|:22F::ZZZZ//ABCD|:98E::MTCH//20260304233000/N02|:16S:SETTRAN"))
            .submission();
    StatusLine.Original original = new StatusLine.Original("IPRC", "ECLR", "REJT");

    assertThat(read.command())
        .isEqualTo(
            new CustodianStatus(
                "EC-1",
                List.of("0000000042"),
                List.of(
                    new StatusLine(
                        StatusCode.PROPRIETARY, new Reason("NARR", "ECLR/X123"), original),
                    new StatusLine(StatusCode.PROPRIETARY, new Reason("DSEC", ""), original)),
                DAY.atTime(19, 30)));
    assertThat(read.unread())
        .extracting(text -> text.substring(0, 9))
        .containsExactly("25D::IPRC", "22F::ZZZZ");
  }

  @Test
  void movementsAndPendingOrders() {
    String link = "|:16R:TRAN|:16R:LINK|:20C::RELA//0000000042|:16S:LINK|:16R:TRANSDET";
    String details = "|:36B::PSTA//UNIT/70,|:22H::REDE//DELI|:16S:TRANSDET|:16S:TRAN";
    String general = ":16R:GENL|:28E:1/ONLY|:20C::SEME//EC-3|:23G:NEWM|:97A::SAFE//55501";
    List<CustodianTransactions.Line> lines =
        List.of(
            new CustodianTransactions.Line(
                "0000000042", ISIN, Movement.DELIVER, Quantity.units(70), DAY, false));

    assertThat(
            command(
                message(
                    "536",
                    general
                        + "|:69A::STAT//20260303/20260304|:16S:GENL|:16R:SUBSAFE|:16R:FIN|:35B:ISIN US0378331005"
                        + link
                        + details
                        + "|:16S:FIN|:16S:SUBSAFE")))
        .isEqualTo(
            new CustodianTransactions(
                "EC-3",
                CustodianTransactions.Content.MOVEMENTS,
                "55501",
                DAY.minusDays(1),
                DAY,
                1,
                true,
                true,
                lines));
    assertThat(
            command(
                message(
                    "537",
                    general
                        + "|:98A::STAT//20260304|:16S:GENL|:16R:STAT|:25D::SETT//PENF"
                        + link
                        + "|:35B:ISIN US0378331005"
                        + details
                        + "|:16S:STAT")))
        .isEqualTo(
            new CustodianTransactions(
                "EC-3",
                CustodianTransactions.Content.PENDING,
                "55501",
                DAY,
                DAY,
                1,
                true,
                true,
                lines));
  }

  @Test
  void anOverdrawnClosingBalance() {
    assertThat(
            command(
                message(
                    "950",
                    ":20:EC-4|:25:55501|:28C:7/1|:60F:C260304EUR0,|:61:260304D1,5NTRFNONREF|:62F:D260304EUR1,5")))
        .isEqualTo(new CustodianBalance("EC-4", "55501", DAY, new Money(Money.EUR, -150), true));
  }

  @Test
  void anAllegement() {
    assertThat(
            command(
                message(
                    "578",
                    ":16R:GENL|:20C::SEME//EC-5|:23G:NEWM|:16S:GENL|:16R:TRADDET|:98A::SETT//20260304|:35B:ISIN US0378331005|:22H::REDE//DELI|:22H::PAYM//FREE|:16S:TRADDET"
                        + "|:16R:FIAC|:36B::SETT//UNIT/70,|:97A::SAFE//55501|:16S:FIAC|:16R:SETDET|:16R:SETPRTY|:95R::DEAG/ECLR/41007|:16S:SETPRTY|:16R:SETPRTY|:95P::BUYR//ROBLMXMM|:16S:SETPRTY|:16S:SETDET")))
        .isEqualTo(
            new CustodianAllegement(
                "EC-5",
                null,
                "55501",
                new CustodianAllegement.Trade(
                    Movement.DELIVER, ISIN, Quantity.units(70), null, DAY, "ECLR/41007"),
                List.of("ROBLMXMMXXX")));
  }

  @Test
  void aRemittanceCarriesTheStandingLettersRoute() {
    Beneficiary beneficiary =
        new Beneficiary(
            Bic.of("BANKUS33XXX"),
            "300281",
            "Roble",
            null,
            "021000021",
            null,
            null,
            "Reforma 1, 06500 Mexico",
            "FFC 77");

    assertThat(
            lines(
                new RemittanceOrder(
                    FOLIO, DAY, new Money(Money.currency("USD"), 100), "55501", beneficiary)))
        .endsWith(
            "|:57A://FW021000021|BANKUS33XXX|:58D:/300281|Roble, Reforma 1, 06500 Mexico|:72:/BNF/FFC 77");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      910; EUR1250,5;            EUR1250.5;       32A
      910; |:25:55501;           ;                25a
      910; :25:55501;            :25:1|:25:2;     25
      910; :52A:ROBLMXMM;        :32A:260304EUR1,; 32A
      535; 1/ONLY;               0/MORE;          28E
      535; 1/ONLY;               1/NEXT;          28E
      535; NEWM;                 CANC;            23G
      535; COMP;                 DELT;            22F::CODE
      """)
  void faultsInWhatIsUsed(String type, String place, @Nullable String replacement, String field) {
    String text = Map.of("910", CREDIT, "535", HOLDINGS, "537", PENALTIES).getOrDefault(type, "");
    Reading reading = read(edited(text, place, replacement));
    assertThat(reading.problems()).extracting(Problem::field).containsExactly(field);
    assertThat(reading.submission().command()).isInstanceOf(Malformed.class);
  }

  @Test
  void aRemittance() {
    Beneficiary beneficiary =
        new Beneficiary(
            Bic.of("BANKDEFFXXX"), "DE02100100100006820101", "Peña & Roble", Bic.of("CORRDEFFXXX"));
    assertThat(
            lines(
                new RemittanceOrder(
                    FOLIO, DAY, new Money(Money.EUR, 125_050), "55501", beneficiary)))
        .isEqualTo(
            ":20:0000000042|:21:0000000042|:32A:260304EUR1250,50|:53B:/55501|:56A:CORRDEFFXXX"
                + "|:57A:BANKDEFFXXX|:58D:/DE02100100100006820101|Pena + Roble");
  }

  private static List<CustodianPenalties.Item> items(String text) {
    return ((CustodianPenalties) command(text)).items();
  }
}
