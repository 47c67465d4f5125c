package boveda.messages.mt;

import static boveda.messages.mt.Samples.PURCHASE;
import static boveda.messages.mt.Samples.command;
import static boveda.messages.mt.Samples.edited;
import static boveda.messages.mt.Samples.purchase;
import static boveda.messages.mt.Samples.read;
import static boveda.messages.mt.Samples.terms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import boveda.messages.reading.Problem;
import boveda.messages.reading.Reading;
import boveda.settlement.desk.Command;
import boveda.settlement.desk.Malformed;
import boveda.settlement.instruction.Cancel;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.StatedTerms;
import boveda.settlement.model.Code;
import boveda.settlement.model.Ticker;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstructionReadingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      1234,56;        1234.56;          25; 16; DMON; decimal comma
      1234,56;        12X4,5;           25; 16; DMON; decimal comma
      1234,56;        1234;             25; 16; DMON; decimal comma
      1234,56;        ,56;              25; 16; DMON; decimal comma
      1234,56;        1,234,56;         25; 16; DMON; decimal comma
      1234,56;        1234,560;         25; 16; DMON; MXN has 2 decimals
      MXN1234,56;     JPY1234,5;        25; 16; DMON; JPY has 0 decimals
      1234,56;        1234567890123,45; 25; 16; DMON; at most 15
      MXN1234;        MXX1234;          25; 13; DMON; ISO 4217
      MXN1234;        NMXN1234;         25;  6; DMON; negative
      19A::SETT;      19A::DEAL;        15;  0; DMON; E92
      :16S:SETDET;    :16R:AMT|:19A::SETT//MXN1,|:16S:AMT|:16S:SETDET; 28; 6; DMON; E87
      :16S:AMT;       :92B::EXCH//USD/MXN/18,|:16S:AMT; 26; 6; NARR; E62
      UNIT/1500,;     UNIT/1500;        12; 18; DQUA; decimal comma
      UNIT/1500,;     UNIT/-1500,;      12; 18; DQUA; decimal comma
      UNIT/1500,;     AMOR/1500,;       12; 13; DQUA; UNIT
      UNIT/1500,;     UNIT/1500,|:36B::SETT//UNIT/15,; 13; 6; DQUA; a second
      UNIT/1500,;     UNIT/1500,|00;    13;  1; DQUA; not part of the field
      :36B::SETT//UNIT/1500,|; ;        11;  0; DQUA; missing
      20260304;       20260230;          7; 13; DDAT; real date
      20260304;       2026-03-04;        7;  6; DDAT; :SETT//20260302
      98A::SETT//20260304; 98B::SETT//SEOP; 7; 13; DDAT; cannot stand
      98A::SETT//20260304; 98C::SETT//20260304250000; 7; 21; DDAT; HHMMSS
      98A::TRAD;      98A::SETT;         8;  6; DDAT; only one
      20260303;       20261303;          8; 13; DTRD; real date
      US0378331005;   US0378331006;      9; 11; DSEC; should be 5
      US0378331005;   US037833100;       9; 11; DSEC; 12 capital
      ISIN US0378331005; SOME SHARES;    9;  6; DSEC; expected ISIN
      US0378331005;   US0378331005|PEÑA; 10; 3; DSEC; U+00D1
      US0378331005;   US0378331005|-A;  10;  1; DSEC; hyphen
      US0378331005;   US0378331005|A|B|C|D|E; 10; 1; DSEC; 4 lines
      :97A::SAFE//140010001|; ;         11;  0; SAFE; missing
      SAFE//140010001; SAFE//;          13;  6; SAFE; expected the form
      DEAG//PINOMXMMXXX; DEAG//PINO;    18; 13; ICAG; a BIC is
      95P::DEAG//PINOMXMMXXX; 95R::DEAG//14002; 18; 6; ICAG; /INDE/12001
      95P::DEAG;      95P::REAG;        15;  0; ICAG; E91
      :16R:AMT;       :16R:SETPRTY|:95P::DEAG//ROBLMXMM|:16S:SETPRTY|:16R:AMT; 25; 6; ICAG; E84
      :16R:AMT;       :16R:SETPRTY|:95P::DECU//ROBLMXMM|:16S:SETPRTY|:16R:AMT; 25; 6; NARR; E86
      95P::PSET//INDEMXMMXXX; 95C::PSET//MX; 22; 6; DEPT; must be a BIC
      95P::PSET;      95P::SELL;        15;  0; DEPT; E91
      PSET//INDEMXMMXXX; PSET//INDEMXMMXXX|:97A::SAFE//1; 23; 6; SAFE; E52
      SETR//TRAD;     SETR//XXXX;       16; 13; SETR; such as TRAD
      SETR//TRAD;     SETR//TRAD|:22F::STCO//PART|:22F::STCO//NPAR; 18; 13; NARR; both
      :16S:TRADDET;   :22F::STCO//NPAR|:16S:TRADDET; 10; 6; NARR; not allowed in TRADDET
      :16S:TRADDET;   :22F::PRIR//HIGH|:16S:TRADDET; 10; 13; NARR; 0001
      :16S:TRADDET;   :90B::DEAL//ACTU/MXN1.5|:16S:TRADDET; 10; 21; NARR; decimal comma
      :16S:TRADDET;   :9A:X|:16S:TRADDET; 10; 1; NARR; expected a tag
      :16S:TRADDET;   :16S:TRADE;       10;  6; NARR; end of TRADDET
      :16S:TRADDET|;  ;                 10;  0; NARR; has no end
      NEWM;           REPL;              4;  6; NARR; NEWM or PREA or CANC
      NEWM;           NEWM/XXXX;         4;  6; NARR; subfunction
      NEWM;           NEWM|:99B::TOSE//002; 5; 6; NARR; E90
      NEWM;           NEWM|:16R:LINK|:22F::LINK//AFTE|:20C::POOL//A|:16S:LINK; 6; 13; NARR; only WITH
      :16R:SETDET;    :16R:OTHER|:16S:OTHER|:16R:SETDET; 15; 0; NARR; not allowed
      F01ROBLMXMMAXXX0007000123; F01ROBL; 1; 4; NARR; session and sequence
      """)
  void aFaultHasOnePlaceAndItsCode(
      String place, String replacement, int line, int column, Code code, String cause) {
    Reading reading = read(edited(PURCHASE, place, replacement));
    assertThat(reading.problems())
        .extracting(Problem::line, Problem::column, Problem::code)
        .containsExactly(tuple(line, column, code));
    Problem problem = reading.problems().get(0);
    assertThat(problem.cause()).contains(cause);
    assertThat(reading.submission().command())
        .isEqualTo(
            new Malformed(Command.Kind.INSTRUCTION, "BUY-1", null, List.of(problem.reason())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      NEWM;         NEWM|:98E::PREP//20260304091500,25/N06;                  98E::PREP
      NEWM;         NEWM|:16R:LINK|:22F::LINK//INFO|:20C::TRRF//A|:16S:LINK; 20C::TRRF
      98A::SETT//20260304; 98C::SETT//20260304101500;                        98C::SETT
      :16R:TRADDET; :16R:TRADDET|:94B::TRAD//EXCH/XMEX;                      94B::TRAD
      US0378331005; US0378331005|SOME SHARES|SERIES A-;                      35B
      :16S:TRADDET; :16R:FIA|:35B:ISIN XX0000000000|:98A::MATU//20300101|:16S:FIA|:16S:TRADDET; 98A::MATU
      :16S:FIAC;    :16R:BREAK|:36B::LOTS//UNIT/7,|:16S:BREAK|:16S:FIAC;     36B::LOTS
      :16S:FIAC;    :36B::SETT//AMOR/700,|:16S:FIAC;                         36B::SETT
      :16R:AMT;     :16R:SETPRTY|:95P::REAG//ROBLMXMM|:97A::SAFE//9|:16S:SETPRTY|:16R:AMT; 95P::REAG
      :16R:AMT;     :16R:AMT|:19A::ACRU//NNOK3,|:16S:AMT|:16R:AMT;           19A::ACRU
      :16S:SETDET;  :16S:SETDET|:16R:OTHRPRTY|:95P::INVE//ROBLMXMM|:16S:OTHRPRTY; 95P::INVE
      """)
  void whatIsNotUsedIsPassedOver(String place, String replacement, String field) {
    String text = edited(PURCHASE, place, replacement);
    assertThat(terms(text)).isEqualTo(purchase());
    assertThat(read(text).passedOver()).extracting(Problem::field).contains(field);
  }

  @Test
  void nothingIsPassedOverInAPlainInstruction() {
    assertThat(read(PURCHASE).passedOver()).isEmpty();
  }

  @Test
  void allProblemsAreReportedWithTheValuesThatCouldBeRead() {
    Reading reading =
        read(
            PURCHASE
                .replace("1005", "1006")
                .replace("20260303", "20260399")
                .replace("1500,", "1500"));
    assertThat(reading.problems())
        .extracting(Problem::code)
        .containsExactly(Code.DTRD, Code.DSEC, Code.DQUA);
    assertThat(reading.summary().values().values())
        .containsExactly(
            "BUY-1",
            "receive",
            "against",
            "US0378331006",
            "1234.56",
            "MXN",
            "2026-03-04",
            "140010001");
  }

  @Test
  void conditionsAreRead() {
    String text =
        edited(
            edited(PURCHASE, ":16S:TRADDET", ":22F::PRIR//0002|:16S:TRADDET"),
            "SETR//TRAD",
            "STCO//NPAR|:22F::SETR//TRAD");
    assertThat(terms(text.replace("NEWM", "PREA")).conditions())
        .isEqualTo(new Conditions(true, false, 2));
  }

  @Test
  void aSecurityMayBeIdentifiedByItsTicker() {
    assertThat(
            terms(edited(PURCHASE, "ISIN US0378331005", "/MX/1/PE+OLES/."))
                .security()
                .ticker()
                .key())
        .isEqualTo(new Ticker("1", "PE&OLES", "*", null).key());
  }

  @ParameterizedTest
  @CsvSource({"NEWM,false", "NEWM/COPY,true", "NEWM/CODU,true", "NEWM/DUPL,true", "PREA/RECO,true"})
  void subfunctionsMarkCopies(String function, boolean copy) {
    assertThat(read(PURCHASE.replace("NEWM", function)).submission().header().copy())
        .isEqualTo(copy);
  }

  @Test
  void aCancellationLinksToOneInstruction() {
    String link = "|:16R:LINK|:20C::PREV//BUY-0|:16S:LINK";
    assertThat(command(edited(PURCHASE, "NEWM", "CANC" + link)))
        .isEqualTo(new Cancel("BUY-1", "BUY-0", StatedTerms.of(purchase())));
    for (String links : List.of("", link + link)) {
      Reading reading = read(edited(PURCHASE, "NEWM", "CANC" + links));
      assertThat(reading.submission().command().kind()).isEqualTo(Command.Kind.CANCELLATION);
      assertThat(reading.problems())
          .singleElement()
          .matches(problem -> problem.cause().contains("E08"));
    }
  }
}
