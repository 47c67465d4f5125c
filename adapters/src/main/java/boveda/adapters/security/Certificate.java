package boveda.adapters.security;

import boveda.settlement.access.Credential;
import boveda.settlement.records.AuditHashes;
import boveda.settlement.records.Clock;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PublicKey;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;
import org.bouncycastle.openssl.jcajce.JcaPEMWriter;

/** An X.509 certificate. It is trusted because it is registered, whoever issued it. */
public record Certificate(X509CertificateHolder x509) {
  private static final int LEAST_RSA_BITS = 2048;
  private static final int LEAST_EC_BITS = 256;

  /** The first certificate of a PEM file, or a DER one. */
  public static Certificate read(Path file) throws IOException {
    for (Object object : Pem.read(file)) {
      if (object instanceof X509CertificateHolder x509) {
        return new Certificate(x509);
      }
    }
    try {
      return new Certificate(new X509CertificateHolder(Files.readAllBytes(file)));
    } catch (IOException | RuntimeException e) {
      throw new IOException(file + " holds no X.509 certificate, in PEM or DER", e);
    }
  }

  /** Every certificate of a PEM file, or a DER one. */
  public static List<Certificate> readAll(Path file) throws IOException {
    List<Certificate> all =
        Pem.read(file).stream()
            .filter(X509CertificateHolder.class::isInstance)
            .map(x509 -> new Certificate((X509CertificateHolder) x509))
            .toList();
    return all.isEmpty() ? List.of(read(file)) : all;
  }

  public static String toPem(List<Certificate> certificates) throws IOException {
    StringWriter text = new StringWriter();
    try (JcaPEMWriter pem = new JcaPEMWriter(text)) {
      for (Certificate certificate : certificates) {
        pem.writeObject(certificate.x509());
      }
    }
    return text.toString();
  }

  public static Certificate of(Credential credential) throws IOException {
    try {
      return new Certificate(
          new X509CertificateHolder(Base64.getDecoder().decode(credential.material())));
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(credential + " is damaged in the keyring", e);
    }
  }

  public Instant starts() {
    return x509.getNotBefore().toInstant();
  }

  public Instant ends() {
    return x509.getNotAfter().toInstant();
  }

  public LocalDate lastDay() {
    return LocalDate.ofInstant(ends(), Clock.ZONE);
  }

  /** Its SHA-256, as OpenSSL prints it. */
  public String fingerprint() throws IOException {
    return HexFormat.ofDelimiter(":")
        .withUpperCase()
        .formatHex(AuditHashes.sha256().digest(x509.getEncoded()));
  }

  /** Why it is not valid at this moment, as in "expired on 2026-03-02". */
  public Optional<String> lapse(Instant now) {
    if (now.isBefore(starts())) {
      return Optional.of("is not valid until " + LocalDateTime.ofInstant(starts(), Clock.ZONE));
    }
    return now.isAfter(ends()) ? Optional.of("expired on " + lastDay()) : Optional.empty();
  }

  PublicKey key() throws IOException {
    return new JcaPEMKeyConverter().getPublicKey(x509.getSubjectPublicKeyInfo());
  }

  boolean hasKeyOf(Certificate other) {
    return x509.getSubjectPublicKeyInfo()
        .getPublicKeyData()
        .equals(other.x509.getSubjectPublicKeyInfo().getPublicKeyData());
  }

  void requireStrongKey() throws IOException {
    PublicKey key = key();
    boolean strong =
        (key instanceof RSAPublicKey rsa && rsa.getModulus().bitLength() >= LEAST_RSA_BITS)
            || (key instanceof ECPublicKey ec
                && ec.getParams().getOrder().bitLength() >= LEAST_EC_BITS);
    if (!strong) {
      throw new IOException(
          "the certificate's key must be RSA of at least "
              + LEAST_RSA_BITS
              + " bits, or EC of at least "
              + LEAST_EC_BITS);
    }
  }

  String toBase64() throws IOException {
    return Base64.getEncoder().encodeToString(x509.getEncoded());
  }
}
