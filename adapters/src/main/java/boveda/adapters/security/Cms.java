package boveda.adapters.security;

import static java.nio.charset.StandardCharsets.US_ASCII;

import boveda.adapters.channel.Delivery;
import boveda.messages.reading.Source;
import boveda.settlement.access.Credential;
import boveda.settlement.inbox.Bytes;
import boveda.settlement.inbox.SignatureCheck;
import boveda.settlement.model.Party;
import boveda.settlement.records.AuditHashes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.cms.Attribute;
import org.bouncycastle.asn1.cms.CMSAttributes;
import org.bouncycastle.asn1.nist.NISTObjectIdentifiers;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.SignerInformation;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.jspecify.annotations.Nullable;

/**
 * Checks a detached CMS signature against trusted certificates, such as a party's registered ones.
 */
public final class Cms {
  private static final Pattern PEM_LINES = Pattern.compile("-----(BEGIN|END) (CMS|PKCS7)-----");
  private static final String UNREADABLE =
      "the signature cannot be read; expected detached CMS in DER, PEM or Base64";
  private static final byte DER_SEQUENCE = 0x30;
  private static final Set<String> DIGESTS =
      Set.of(
          NISTObjectIdentifiers.id_sha256.getId(),
          NISTObjectIdentifiers.id_sha384.getId(),
          NISTObjectIdentifiers.id_sha512.getId());

  /** Each signer costs a pass over the content. */
  private static final int MOST_SIGNERS = 4;

  private record Finding(@Nullable String credential, @Nullable String fault) {}

  private record Registered(Credential credential, Certificate certificate) {}

  private final Party party;
  private final List<Registered> registered = new ArrayList<>();

  Cms(Party party, List<Credential> certificates) throws IOException {
    this.party = party;
    for (Credential credential : certificates) {
      registered.add(new Registered(credential, Certificate.of(credential)));
    }
  }

  /** Why none of these certificates signed the content. Their dates are not looked at. */
  public static Optional<String> faultOf(
      Source content, byte[] signature, List<Certificate> trusted) throws IOException {
    List<SignerInformation> signers = signers(content, signature);
    String fault =
        signers.isEmpty() ? UNREADABLE : "the signature is by a certificate other than those given";
    for (SignerInformation signer : signers) {
      for (Certificate certificate : trusted) {
        if (signer.getSID().match(certificate.x509())) {
          fault = mismatch(signer, certificate);
          if (fault == null) {
            return Optional.empty();
          }
        }
      }
    }
    return Optional.ofNullable(fault);
  }

  /** Whether the signature states the digest of some other content, whoever made it. */
  public static boolean isOfOtherContent(Source content, Source signature) throws IOException {
    byte[] encoded;
    try (InputStream in = signature.open()) {
      encoded = in.readNBytes(Delivery.LONGEST_SIGNATURE);
    }
    for (SignerInformation signer : signers(content, encoded)) {
      try {
        MessageDigest digest = MessageDigest.getInstance(signer.getDigestAlgOID());
        new StreamedContent(content)
            .write(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        Attribute stated = signer.getSignedAttributes().get(CMSAttributes.messageDigest);
        if (!new DEROctetString(digest.digest()).equals(stated.getAttributeValues()[0])) {
          return true;
        }
      } catch (NoSuchAlgorithmException | RuntimeException statesNone) {
        return false;
      }
    }
    return false;
  }

  /** One good signer is enough. */
  SignatureCheck check(Source content, Bytes signature, Instant now) throws IOException {
    MessageDigest digest = AuditHashes.sha256();
    new StreamedContent(content)
        .write(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    Finding finding = examine(content, signature, now);
    return new SignatureCheck(
        SignatureCheck.Method.CMS,
        finding.credential(),
        HexFormat.of().formatHex(digest.digest()),
        signature,
        finding.fault());
  }

  private Finding examine(Source content, Bytes signature, Instant now) throws IOException {
    List<SignerInformation> signers = signers(content, signature.toArray());
    if (signers.isEmpty()) {
      return new Finding(null, UNREADABLE);
    }
    Finding finding =
        new Finding(null, "the signature is by a certificate that is not registered for " + party);
    for (SignerInformation signer : signers) {
      for (Registered candidate : registered) {
        if (signer.getSID().match(candidate.certificate().x509())) {
          finding = new Finding(candidate.credential().id(), fault(signer, candidate, now));
          if (finding.fault() == null) {
            return finding;
          }
        }
      }
    }
    return finding;
  }

  private static @Nullable String mismatch(SignerInformation signer, Certificate certificate)
      throws IOException {
    if (!DIGESTS.contains(signer.getDigestAlgOID())) {
      return "the signature's digest must be SHA-256, SHA-384 or SHA-512";
    }
    return verifies(signer, certificate)
        ? null
        : "the signature does not match: the content was altered, or was not signed byte for byte";
  }

  private static @Nullable String fault(SignerInformation signer, Registered by, Instant now)
      throws IOException {
    String mismatch = mismatch(signer, by.certificate());
    if (mismatch != null) {
      return mismatch;
    }
    Optional<String> lapse =
        by.credential().isActive() ? by.certificate().lapse(now) : Optional.of("was revoked");
    return lapse
        .map(cause -> "the signature is by " + by.credential().id() + ", which " + cause)
        .orElse(null);
  }

  private static boolean verifies(SignerInformation signer, Certificate certificate)
      throws IOException {
    try {
      // Verifies with the public key alone: validity is checked at the arrival time, not at the
      // time that the signer states.
      return signer.verify(new JcaSimpleSignerInfoVerifierBuilder().build(certificate.key()));
    } catch (CMSException | OperatorCreationException | RuntimeException e) {
      return false;
    }
  }

  /** Empty if the bytes are not a CMS signature. */
  private static List<SignerInformation> signers(Source content, byte[] signature) {
    try {
      // Twice, for a client that has put a PEM file into Base64.
      return new CMSSignedData(new StreamedContent(content), decoded(decoded(signature)))
          .getSignerInfos().getSigners().stream().limit(MOST_SIGNERS).toList();
    } catch (CMSException | RuntimeException | StackOverflowError e) {
      return List.of();
    }
  }

  private static byte[] decoded(byte[] signature) {
    return signature.length > 0 && signature[0] == DER_SEQUENCE
        ? signature
        : Base64.getMimeDecoder()
            .decode(PEM_LINES.matcher(new String(signature, US_ASCII)).replaceAll(""));
  }
}
