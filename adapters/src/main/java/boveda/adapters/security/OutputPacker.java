package boveda.adapters.security;

import boveda.adapters.channel.Packed;
import boveda.adapters.channel.Packer;
import boveda.adapters.store.rows.Outgoing;
import boveda.messages.alliance.DataPduWriter;
import boveda.messages.alliance.FilePrefix;
import boveda.settlement.access.Credential;
import boveda.settlement.model.OutputEnvelope;
import boveda.settlement.model.OutputSignature;
import boveda.settlement.model.Party;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Envelopes and signs messages as they leave. A signature is thus made after any duplicate mark and
 * with the key in force, and the books hold nothing that depends on a key.
 */
public final class OutputPacker implements Packer {
  /** For a replay, which has no keys and must give the same bytes each time. */
  public static final OutputPacker WITHOUT_SIGNATURES = new OutputPacker(null);

  private static final String FIN = "fin";
  private static final String RJE_SEPARATOR = "\r\n$\r\n";

  private final @Nullable Keyring keyring;

  /** Whom a text is for, and what that party chose. */
  public record Recipient(Party party, OutputEnvelope envelope, OutputSignature signature) {
    static Recipient of(Outgoing message) {
      return new Recipient(message.party(), message.envelope(), message.signature());
    }
  }

  private OutputPacker(@Nullable Keyring keyring) {
    this.keyring = keyring;
  }

  public static OutputPacker signingWith(Keyring keyring) {
    return new OutputPacker(keyring);
  }

  @Override
  public Packed message(Outgoing message) throws IOException {
    Recipient to = Recipient.of(message);
    return withCms(to, one(to, message.extension(), message.body(), false));
  }

  @Override
  public Packed file(List<Outgoing> messages) throws IOException {
    Outgoing first = messages.get(0);
    Recipient to = Recipient.of(first);
    if (messages.size() == 1) {
      return file(to, first.extension(), first.body());
    }
    boolean prefixed = to.envelope() == OutputEnvelope.ALLIANCE_FILE;
    StringJoiner bundle = new StringJoiner(prefixed ? "" : RJE_SEPARATOR);
    for (Outgoing message : messages) {
      bundle.add(one(to, message.extension(), message.body(), true).body());
    }
    return withCms(to, new Packed(bundle.toString(), prefixed ? "xml" : FIN, null, null));
  }

  /** An unsigned text as a file of its own. It may be in its DataPDU already. */
  public Packed file(Recipient to, String extension, String text) throws IOException {
    return withCms(to, one(to, extension, text, true));
  }

  @Override
  public boolean canShareFile(Outgoing first, Outgoing other) {
    return Recipient.of(first).equals(Recipient.of(other))
        && switch (other.envelope()) {
          case NONE -> other.extension().equals(FIN);
          case ALLIANCE -> false;
          case ALLIANCE_FILE ->
              DataPduWriter.around(other.body()).filter(FilePrefix::fits).isPresent();
        };
  }

  private Packed one(Recipient to, String extension, String stored, boolean inFile)
      throws IOException {
    String text =
        to.envelope() == OutputEnvelope.NONE ? stored : DataPduWriter.around(stored).orElse(stored);
    String key = lauKeyOf(to);
    if (DataPduWriter.wrote(text)) {
      boolean prefixed =
          inFile && to.envelope() == OutputEnvelope.ALLIANCE_FILE && FilePrefix.fits(text);
      return new Packed(prefixed ? prefixed(text, key) : signedPdu(text, key), "xml", null, null);
    } else if (key == null) {
      return new Packed(text, extension, null, null);
    }
    return extension.equals(FIN)
        ? new Packed(Lau.withTrailer(text, key), extension, null, null)
        : new Packed(text, extension, null, Lau.of(text, key));
  }

  private static String prefixed(String pdu, @Nullable String key) {
    return FilePrefix.before(pdu, key == null ? FilePrefix.UNSIGNED : Lau.forPrefix(pdu, key));
  }

  private static String signedPdu(String pdu, @Nullable String key) {
    return key == null ? pdu : XmlLau.signed(pdu, key);
  }

  private Packed withCms(Recipient to, Packed packed) throws IOException {
    if (keyring == null || to.signature() != OutputSignature.CMS) {
      return packed;
    }
    String signature = keyring.depositoryKey().signer().sign(packed.body());
    return new Packed(packed.body(), packed.extension(), signature, null);
  }

  /** The oldest active key, as the party may not have installed a newer one yet. */
  private @Nullable String lauKeyOf(Recipient to) throws IOException {
    if (keyring == null || to.signature() != OutputSignature.LAU) {
      return null;
    }
    return keyring.of(to.party(), Credential.Kind.LAU).stream()
        .filter(Credential::isActive)
        .findFirst()
        .orElseThrow(
            () ->
                new IOException(
                    "it has no LAU key to sign them with; use credentials register, or credentials"
                        + " issue --kind lau"))
        .material();
  }
}
