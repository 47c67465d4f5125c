package boveda.adapters.security;

import static boveda.settlement.model.OutputEnvelope.ALLIANCE;
import static boveda.settlement.model.OutputEnvelope.ALLIANCE_FILE;
import static boveda.settlement.model.OutputEnvelope.NONE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import boveda.adapters.channel.Packed;
import boveda.adapters.dropfolder.FolderSender;
import boveda.adapters.store.rows.Outgoing;
import boveda.messages.Inbound;
import boveda.messages.reading.Limits;
import boveda.messages.reading.Reading;
import boveda.messages.reading.Source;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Channel;
import boveda.settlement.model.OutputEnvelope;
import boveda.settlement.model.OutputSignature;
import boveda.settlement.model.Party;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputPackerTest {
  private static final Party MEMBER = Party.of("14001");
  private static final String KEY = "Abcdefgh12345678Ijklmnop87654321";
  private static final String FIN =
      "{1:F01INDEMXMMAXXX0000000000}{2:I299CEDRMXMMXXXXN}{4:\r\n:20:B140010000000001\r\n:79:TEXT\r\n-}";
  private static final String NAK =
      "{1:F21CEDRMXMMAXXX0000000000}{4:{177:2603020900}{451:1}{405:T31001}{108:OUTER-1}}";
  private static final Inbound INBOUND =
      new Inbound(Limits.DEFAULT, Bic.of("INDEMXMM"), Bic.of("MGTCBEBE"), null);

  @TempDir Path folder;
  private Keyring keyring;
  private OutputPacker packer;

  @BeforeEach
  void register() throws IOException {
    keyring = new Keyring(folder.resolve("access"));
    keyring.registerLauKey(MEMBER, new LauKey(KEY), "test");
    packer = OutputPacker.signingWith(keyring);
  }

  private static Outgoing message(
      Party party, String extension, String body, OutputEnvelope envelope) {
    return new Outgoing(
        1,
        party,
        1,
        Channel.FOLDER,
        LocalDateTime.of(2026, 3, 2, 9, 0),
        "MT299",
        extension,
        "B1",
        null,
        body,
        envelope,
        OutputSignature.LAU);
  }

  private Packed file(String fin, OutputEnvelope envelope) throws IOException {
    return packer.file(List.of(message(MEMBER, "fin", fin, envelope)));
  }

  private static byte[] hmac(String text) throws Exception {
    Mac mac = Mac.getInstance("HmacSHA256");
    mac.init(new SecretKeySpec(KEY.getBytes(UTF_8), "HmacSHA256"));
    return mac.doFinal(text.getBytes(UTF_8));
  }

  private static String hex(String text) throws Exception {
    return HexFormat.of().withUpperCase().formatHex(hmac(text));
  }

  private static List<Boolean> verified(String text, String key) throws IOException {
    List<Reading> readings = new ArrayList<>();
    INBOUND.read(Source.of("", text.getBytes(UTF_8)), readings::add);
    return readings.stream()
        .map(reading -> Lau.signatureIn(reading).filter(isBy -> isBy.test(key)).isPresent())
        .toList();
  }

  @Test
  void eachFormHasItsOwnPlaceForTheHmac() throws Exception {
    assertThat(file(FIN, NONE).body()).isEqualTo(FIN + "{S:{MDG:" + hex(FIN) + "}}");
    assertThat(file(NAK + "{S:{REF:B1}}", NONE).body())
        .isEqualTo(NAK + "{S:{REF:B1}{MDG:" + hex(NAK) + "}}");
    assertThat(packer.message(message(MEMBER, "csv", "año\n", ALLIANCE)))
        .isEqualTo(new Packed("año\n", "csv", null, hex("año\n")));
    String prefixed = file(FIN, ALLIANCE_FILE).body();
    String pdu = prefixed.substring(31);
    assertThat(prefixed)
        .startsWith(
            "\u001F%06d%s<?xml"
                .formatted(
                    24 + pdu.length(),
                    Base64.getEncoder().encodeToString(Arrays.copyOf(hmac(pdu), 16))));
    assertThat(Lau.removedFrom(file(FIN, ALLIANCE).body())).isEqualTo(pdu);
    assertThat(Lau.removedFrom(file(FIN, NONE).body())).isEqualTo(FIN);
    assertThat(Lau.removedFrom(file(NAK + "{S:{REF:B1}}", NONE).body()))
        .isEqualTo(NAK + "{S:{REF:B1}}");
  }

  @Test
  void aNakInAnEnvelopeIsAReportOnTheRefusedMessage() throws IOException {
    assertThat(file(NAK + "{S:{REF:B1}}", ALLIANCE).body())
        .contains("<SenderReference>OUTER-1<", "NetworkNacked", "{405:T31001}");
  }

  @ParameterizedTest
  @CsvSource({"NONE", "ALLIANCE", "ALLIANCE_FILE"})
  void onlyTheKeyAndTheVeryMessageVerify(OutputEnvelope envelope) throws IOException {
    String signed = file(FIN, envelope).body();

    assertThat(verified(signed, KEY)).containsExactly(true);
    assertThat(verified(signed, KEY.replace('A', 'B'))).containsExactly(false);
    assertThat(verified(signed.replace("CEDR", "CEIB"), KEY)).containsExactly(false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          URI="" | URI="#part"
          hmac-sha256"/> | hmac-sha256"><ds:HMACOutputLength>8</ds:HMACOutputLength></ds:SignatureMethod>
          <ds:SignatureValue> | <ds:SignatureValue>?=
          ds:SignedInfo | ds:Other
          </LAU> | <Body/></LAU>
          """)
  void aDamagedXmlSignatureIsOnlyWrong(String place, String replacement) throws IOException {
    String signed = file(FIN, ALLIANCE).body();

    assertThat(signed).contains(place);
    assertThat(verified(signed.replace(place, replacement), KEY)).containsExactly(false);
  }

  @ParameterizedTest
  @CsvSource({"NONE,RJE.fin", "ALLIANCE_FILE,PDU.xml"})
  void eachMessageOfABundleIsSignedAndAPartyWithNoKeyWaits(OutputEnvelope envelope, String ending)
      throws IOException {
    List<Outgoing> messages =
        new ArrayList<>(Collections.nCopies(50, message(MEMBER, "fin", FIN, envelope)));
    messages.add(message(Party.of("14002"), "fin", FIN, envelope));

    assertThat(new FolderSender(folder, packer).send(messages)).containsOnlyKeys(Party.of("14002"));
    assertThat(verified(Files.readString(folder.resolve("14001/out/0000000001." + ending)), KEY))
        .hasSize(50)
        .containsOnly(true);
    assertThat(folder.resolve("14002")).doesNotExist();
  }

  @Test
  void anOldKeySignsUntilItIsRevokedAndNoKeyIsSharedOrRevived() throws IOException {
    Keyring.Issued newer = keyring.issueLauKey(MEMBER, "test");
    assertThat(verified(file(FIN, NONE).body(), KEY)).containsExactly(true);
    assertThatThrownBy(() -> keyring.registerLauKey(Party.EUROCLEAR, new LauKey(KEY), "test"))
        .hasMessageContaining("already registered");

    keyring.revoke(List.of(keyring.all().get(0).id()), "test");
    assertThat(verified(file(FIN, NONE).body(), newer.secret())).containsExactly(true);
    assertThatThrownBy(() -> keyring.registerLauKey(MEMBER, new LauKey(KEY), "test"))
        .hasMessageContaining("was revoked");
  }
}
