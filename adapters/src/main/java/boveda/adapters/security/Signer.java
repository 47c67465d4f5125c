package boveda.adapters.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import boveda.messages.reading.Source;
import boveda.settlement.model.Party;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.RSAKeyGenParameterSpec;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSSignedDataGenerator;
import org.bouncycastle.cms.jcajce.JcaSignerInfoGeneratorBuilder;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.jcajce.JcaPEMKeyConverter;
import org.bouncycastle.openssl.jcajce.JcaPEMWriter;
import org.bouncycastle.openssl.jcajce.JcaPKCS8Generator;
import org.bouncycastle.operator.ContentSigner;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.operator.jcajce.JcaDigestCalculatorProviderBuilder;

/** A private key with its certificate, which makes detached CMS signatures. */
public final class Signer {
  public static final int USUAL_DAYS = 730;

  private static final AlgorithmParameterSpec RSA_2048 =
      new RSAKeyGenParameterSpec(2048, RSAKeyGenParameterSpec.F4);
  private static final AlgorithmParameterSpec P_256 = new ECGenParameterSpec("secp256r1");

  /** A certificate's validity starts this long before its creation, in case clocks differ. */
  private static final Duration CLOCK_SKEW = Duration.ofHours(1);

  private final PrivateKey key;
  private final Certificate certificate;

  private Signer(PrivateKey key, Certificate certificate) {
    this.key = key;
    this.certificate = certificate;
  }

  /**
   * A new key with a self-signed certificate. It is RSA, which verifies many times faster than an
   * elliptic-curve key.
   */
  public static Signer generate(Party party, int days) throws IOException {
    return generate(party.name(), days);
  }

  static Signer generate(String owner, int days) throws IOException {
    Instant now = Instant.now();
    return generate("RSA", RSA_2048, owner, now.minus(CLOCK_SKEW), now.plus(Duration.ofDays(days)));
  }

  public static Signer generate(Party party, Instant from, Instant until) throws IOException {
    return generate("RSA", RSA_2048, party.name(), from, until);
  }

  /**
   * An elliptic-curve key, which is much faster to generate. It suits a party that seldom signs.
   */
  static Signer generateElliptic(Party party) throws IOException {
    Instant now = Instant.now();
    return generate(
        "EC", P_256, party.name(), now.minus(CLOCK_SKEW), now.plus(Duration.ofDays(USUAL_DAYS)));
  }

  private static Signer generate(
      String algorithm, AlgorithmParameterSpec size, String owner, Instant from, Instant until)
      throws IOException {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm);
      generator.initialize(size);
      KeyPair pair = generator.generateKeyPair();
      X500Name name = new X500Name("CN=" + owner);
      return new Signer(
          pair.getPrivate(),
          new Certificate(
              new JcaX509v3CertificateBuilder(
                      name,
                      new BigInteger(Secrets.hex(16), 16),
                      Date.from(from),
                      Date.from(until),
                      name,
                      pair.getPublic())
                  .addExtension(
                      Extension.keyUsage,
                      true,
                      new KeyUsage(KeyUsage.digitalSignature | KeyUsage.nonRepudiation))
                  .build(contentSigner(pair.getPrivate()))));
    } catch (GeneralSecurityException | OperatorCreationException e) {
      throw new IllegalStateException("this JVM cannot make a key of " + algorithm, e);
    }
  }

  /** Reads a key and its certificate, which may be in the same file. */
  public static Signer read(Path keyFile, Path certificateFile) throws IOException {
    for (Object object : Pem.read(keyFile)) {
      Object found = object instanceof PEMKeyPair pair ? pair.getPrivateKeyInfo() : object;
      if (found instanceof PrivateKeyInfo info) {
        return new Signer(
            new JcaPEMKeyConverter().getPrivateKey(info), Certificate.read(certificateFile));
      }
    }
    throw new IOException(keyFile + " holds no private key in PEM, or only an encrypted one");
  }

  public Certificate certificate() {
    return certificate;
  }

  /** Writes the key and the certificate to a new file that only its owner can read. */
  public void save(Path file) throws IOException {
    PrivateFiles.create(file, toPem());
  }

  /** Fails if the key and the certificate do not belong together. */
  void requireOwnCertificate() throws IOException {
    Source sample = Source.of("", new byte[1]);
    if (Cms.faultOf(sample, sign(sample), List.of(certificate)).isPresent()) {
      throw new IOException("the certificate is not of this key");
    }
  }

  String toPem() throws IOException {
    StringWriter text = new StringWriter();
    try (JcaPEMWriter pem = new JcaPEMWriter(text)) {
      pem.writeObject(new JcaPKCS8Generator(key, null));
      pem.writeObject(certificate.x509());
    }
    return text.toString();
  }

  /** The signature in DER. */
  public byte[] sign(Source content) throws IOException {
    try {
      CMSSignedDataGenerator generator = new CMSSignedDataGenerator();
      generator.addSignerInfoGenerator(
          new JcaSignerInfoGeneratorBuilder(new JcaDigestCalculatorProviderBuilder().build())
              .build(contentSigner(key), certificate.x509()));
      generator.addCertificate(certificate.x509());
      return generator.generate(new StreamedContent(content), false).getEncoded(ASN1Encoding.DER);
    } catch (CMSException | OperatorCreationException e) {
      throw e.getCause() instanceof IOException cause
          ? cause
          : new IOException("cannot sign: " + e.getMessage(), e);
    }
  }

  /** The signature of a text message, as the queue property carries it. */
  public String sign(String text) throws IOException {
    return Base64.getEncoder().encodeToString(sign(Source.of("", text.getBytes(UTF_8))));
  }

  private static ContentSigner contentSigner(PrivateKey key) throws OperatorCreationException {
    return new JcaContentSignerBuilder(
            key.getAlgorithm().equals("RSA") ? "SHA256withRSA" : "SHA256withECDSA")
        .build(key);
  }
}
