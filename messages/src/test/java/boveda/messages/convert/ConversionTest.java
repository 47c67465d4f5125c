package boveda.messages.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.messages.Conversion;
import boveda.messages.Messages;
import boveda.messages.writing.Written;
import boveda.settlement.model.Standard;
import java.time.LocalDateTime;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConversionTest {
  private static final Messages MESSAGES = new Messages();
  private static final Conversion.Defaults DEFAULTS =
      new Conversion.Defaults(null, null, LocalDateTime.parse("2026-03-02T09:00"));
  private static final String SECURITY = "35B:ISIN MX0MUE000015\r\n/MX/BI/PAGARE/261203";
  private static final String PARTIES =
      "16R:SETPRTY|95R::REAG/INDE/14002|97A::SAFE//140020001|16S:SETPRTY|16R:SETPRTY|95Q::BUYR//FONDO UNO|16S:SETPRTY|16R:SETPRTY|95P::PSET//INDEMXMMXXX|16S:SETPRTY";
  private static final String CANCELLATION =
      fin(
          "543",
          "CANC",
          link("PREV", "CED-1")
              + "|16S:GENL|16R:TRADDET|98A::SETT//20260304|98A::TRAD//20260302|"
              + SECURITY
              + "|16S:TRADDET|16R:FIAC|36B::SETT//UNIT/1000,|97A::SAFE//140010001|16S:FIAC|16R:SETDET|22F::SETR//TRAD|"
              + PARTIES
              + "|16R:AMT|19A::SETT//MXN9800,50|16S:AMT|16S:SETDET");
  private static final String SETTLED =
      "|16S:GENL|16R:TRADDET|98C::ESET//20260304101500|98A::SETT//20260304|"
          + SECURITY
          + "|22F::TTCO//XCPN|16S:TRADDET|16R:FIAC|36B::ESTT//FAMT/400,5|36B::PSTT//FAMT/0,|36B::RSTT//FAMT/600,|19A::RSTT//MXN5880,00|97A::SAFE//140010001|16S:FIAC"
          + "|16R:SETDET|22F::SETR//TRAD|22F::STCO//PART|"
          + PARTIES
          + "|16R:AMT|19A::ESTT//MXN3920,00|16S:AMT|16S:SETDET";
  private static final String STATUS =
      fin(
          "548",
          "INST",
          link("RELA", "CED-1")
              + "|"
              + link("MITI", "0000000007")
              + "|16R:STAT|25D::MTCH//MACH|16S:STAT|16R:STAT|25D::SETT//PEND|16R:REAS|24B::PEND//LACK|70D::REAS//400 titles short|16S:REAS|16R:REAS|24B::PEND//CMON|16S:REAS|16S:STAT|16S:GENL"
              + "|16R:SETTRAN|"
              + SECURITY
              + "|36B::SETT//UNIT/1000,|19A::SETT//MXN9800,00|97A::SAFE//140010001|22F::SETR//TRAD|22H::REDE//DELI|22H::PAYM//APMT|98A::SETT//20260304|"
              + PARTIES
              + "|16S:SETTRAN");

  static Stream<List<String>> pairs() {
    return Stream.of(
        List.of(
            CANCELLATION, "sese.020", "<TxId>CED-1<", "<SctiesMvmntTp>DELI<", "<CdtDbtInd>CRDT<"),
        List.of(STATUS, "sese.024", "<AcctOwnrTxId>CED-1<", "<Mtchd", "<Cd>LACK<", "<Cd>CMON<"),
        List.of(
            fin(
                "548",
                "INST",
                link("RELA", "CED-1") + "|16R:STAT|25D::SETT/ECLR/WAIT|16S:STAT|16S:GENL"),
            "sese.024",
            "<Id>WAIT<",
            "<Issr>ECLR<"),
        List.of(
            fin(
                "548",
                "CAST",
                link("RELA", "CXL-1")
                    + "|"
                    + link("PREV", "CED-1")
                    + "|16R:STAT|25D::CPRC//DEND|16R:REAS|24B::DEND//DSET|16S:REAS|16S:STAT|16S:GENL"),
            "sese.027",
            "<CxlReqRef>CXL-1<",
            "<Dnd>"),
        List.of(
            fin(
                "548",
                "INST",
                link("RELA", "MOD-1")
                    + "|"
                    + link("PREV", "CED-1")
                    + "|16R:STAT|25D::TPRC//MODC|16S:STAT|16S:GENL"),
            "sese.031",
            "<ReqRef>MOD-1<",
            "<Cmpltd"),
        List.of(
            fin("547", "NEWM", "22F::PARS//PAIN|" + link("RELA", "CED-1") + SETTLED),
            "sese.025",
            "<PrtlSttlm>PAIN<",
            "<FaceAmt>400.5<",
            "2026-03-04T10:15:00-06:00"),
        List.of(
            fin("547", "RVSL", link("RELA", "CED-1") + "|" + link("PREV", "CONF-1") + SETTLED),
            "sese.026",
            "<ConfRef>CONF-1<"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("pairs")
  void aMessageComesBackAsItWas(List<String> row) {
    Conversion there = convert(row.get(0), Standard.MX);
    Written iso = requireNonNull(there.message(), there.error());
    Conversion back = convert(iso.text(), Standard.MT);

    assertThat(iso.type()).isEqualTo(row.get(1));
    assertThat(iso.text()).contains(row.subList(2, row.size()));
    assertThat(requireNonNull(back.message(), back.error()).text()).isEqualTo(row.get(0));
    assertThat(Stream.concat(there.warnings().stream(), back.warnings().stream()))
        .allMatch(warning -> iso.type().equals("sese.020") && warning.contains("22F::SETR"));
  }

  @Test
  void eachFieldThatIsNotCarriedIsNamed() {
    Conversion there =
        convert(STATUS.replace(":98A::SETT//", ":22F::RTGS//YRTG\r\n:98A::SETT//"), Standard.MX);
    String iso =
        requireNonNull(there.message())
            .text()
            .replace(
                "</AcctOwnrTxId>",
                "-WHICH-IS-TOO-LONG</AcctOwnrTxId><AcctSvcrTxId>OURS</AcctSvcrTxId>");

    assertThat(there.warnings()).singleElement().asString().contains("not carried", "22F::RTGS");
    assertThat(convert(iso, Standard.MT).warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).contains("AcctOwnrTxId", "becomes"),
            warning -> assertThat(warning).contains("not carried", "TxId/AcctSvcrTxId", "OURS"));
  }

  @Test
  void aCancellationsStatusKeepsItsDetails() {
    String status =
        STATUS
            .replace("23G:INST", "23G:CAST")
            .replace("20C::MITI", "20C::PREV")
            .replaceFirst("(?s):16R:STAT.*:16S:STAT", ":16R:STAT\r\n:25D::CPRC//CAND\r\n:16S:STAT");
    Conversion there = convert(status, Standard.MX);

    assertThat(there.warnings()).singleElement().asString().contains("22F::SETR");
    assertThat(
            requireNonNull(convert(requireNonNull(there.message()).text(), Standard.MT).message())
                .text())
        .isEqualTo(status);
  }

  @Test
  void aMessageInADataPduIsConvertedAsItWouldBeAlone() {
    String pdu =
        "<DataPDU xmlns=\"urn:swift:saa:xsd:saa.2.0\"><Header><Message><SenderReference>R</SenderReference><MessageIdentifier>fin.548</MessageIdentifier><Format>MT</Format></Message></Header><Body>"
            + Base64.getEncoder().encodeToString(STATUS.getBytes(UTF_8))
            + "</Body></DataPDU>";

    assertThat(convert(pdu, Standard.MX).message())
        .isEqualTo(convert(STATUS, Standard.MX).message());
  }

  @Test
  void aCancellationWithoutItsTermsCannotBecomeFin() {
    String iso =
        requireNonNull(convert(CANCELLATION, Standard.MX).message())
            .text()
            .replaceFirst("(?s)<TxDtls>.*</TxDtls>", "");

    assertThat(convert(iso, Standard.MT).error()).contains("MT543 needs 98A::SETT", "TxDtls");
  }

  @Test
  void aPossibleDuplicateStaysOneAndACopyIsNotConverted() {
    String iso = requireNonNull(convert(STATUS + "{5:{PDE:}}", Standard.MX).message()).text();

    assertThat(requireNonNull(convert(iso, Standard.MT).message()).text()).endsWith("{5:{PDE:}}");
    assertThat(convert(STATUS.replace("23G:INST", "23G:INST/COPY"), Standard.MX).error())
        .contains("copy");
    assertThat(
            convert(
                    iso.replace("<PssblDplct>", "<CpyDplct>COPY</CpyDplct><PssblDplct>"),
                    Standard.MT)
                .error())
        .contains("copy");
  }

  private static Conversion convert(String text, Standard to) {
    List<Conversion> conversions = MESSAGES.convert(text, to, DEFAULTS);
    assertThat(conversions).hasSize(1);
    assertThat(conversions.get(0).reading().problems()).isEmpty();
    return conversions.get(0);
  }

  private static String link(String qualifier, String reference) {
    return "16R:LINK|20C::" + qualifier + "//" + reference + "|16S:LINK";
  }

  private static String fin(String type, String function, String rest) {
    String fields =
        "16R:GENL|20C::SEME//OWN-1|23G:" + function + "|98C::PREP//20260304103000|" + rest;
    return "{1:F01CEDRMXMMAXXX0000000000}{2:I"
        + type
        + "INDEMXMMXXXXN}{4:\r\n:"
        + fields.replace("|", "\r\n:")
        + "\r\n-}";
  }
}
