package boveda.adapters.security;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.XMLConstants;
import javax.xml.crypto.MarshalException;
import javax.xml.crypto.dsig.CanonicalizationMethod;
import javax.xml.crypto.dsig.DigestMethod;
import javax.xml.crypto.dsig.Reference;
import javax.xml.crypto.dsig.SignatureMethod;
import javax.xml.crypto.dsig.SignedInfo;
import javax.xml.crypto.dsig.Transform;
import javax.xml.crypto.dsig.XMLSignature;
import javax.xml.crypto.dsig.XMLSignatureException;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.dom.DOMSignContext;
import javax.xml.crypto.dsig.dom.DOMValidateContext;
import javax.xml.crypto.dsig.spec.C14NMethodParameterSpec;
import javax.xml.crypto.dsig.spec.TransformParameterSpec;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The enveloped XML signature in a DataPDU's last child, {@code LAU}. */
final class XmlLau {
  private static final String START = "<LAU>";
  private static final String END = "</LAU>";
  private static final String PDU_END = "</DataPDU>";
  private static final Set<List<String>> TRANSFORMS =
      Set.of(
          List.of(Transform.ENVELOPED),
          List.of(Transform.ENVELOPED, CanonicalizationMethod.EXCLUSIVE));

  private XmlLau() {}

  /** One of our own DataPDUs, with the signature added and every other byte as it was. */
  static String signed(String pdu, String key) {
    int end = pdu.lastIndexOf(PDU_END);
    String before = pdu.substring(0, end) + START;
    String after = END + pdu.substring(end);
    try {
      Node lau = parse(before + after).getLastChild();
      DOMSignContext context = new DOMSignContext(Lau.secret(key), lau);
      context.setDefaultNamespacePrefix("ds");
      XMLSignatureFactory factory = XMLSignatureFactory.getInstance();
      factory.newXMLSignature(signedInfo(factory), null).sign(context);
      return before + print(lau.getFirstChild()) + after;
    } catch (GeneralSecurityException
        | IOException
        | MarshalException
        | SAXException
        | TransformerException
        | XMLSignatureException e) {
      throw new IllegalStateException("a DataPDU of ours could not be signed", e);
    }
  }

  static String removedFrom(String signed) {
    int start = signed.lastIndexOf(START);
    return start < 0
        ? signed
        : signed.substring(0, start) + signed.substring(signed.lastIndexOf(END) + END.length());
  }

  /** The test of whether a key made the signature; empty if the text is no signed DataPDU. */
  static Optional<Predicate<String>> signatureIn(String text) {
    if (!text.contains("LAU")) {
      return Optional.empty();
    }
    try {
      Element pdu = parse(text);
      Node signature =
          pdu.getLocalName().equals("DataPDU") ? child(child(pdu, "LAU"), "Signature") : null;
      return Optional.ofNullable(signature).map(found -> key -> isBy(found, key));
    } catch (SAXException | IOException illFormed) {
      return Optional.empty();
    }
  }

  private static boolean isBy(Node element, String key) {
    DOMValidateContext context = new DOMValidateContext(Lau.secret(key), element);
    context.setProperty("org.jcp.xml.dsig.secureValidation", true);
    try {
      XMLSignature signature = XMLSignatureFactory.getInstance().unmarshalXMLSignature(context);
      return coversAll(signature.getSignedInfo()) && signature.validate(context);
    } catch (MarshalException | XMLSignatureException | RuntimeException malformed) {
      // The JDK throws unchecked exceptions too, as for a value that is not Base64.
      return false;
    }
  }

  /**
   * Checked before anything is validated: any other reference could fetch a URL or leave part of
   * the DataPDU unsigned, and a parameter of the HMAC could cut it short.
   */
  private static boolean coversAll(SignedInfo info) {
    if (info.getReferences().size() != 1) {
      return false;
    }
    Reference reference = info.getReferences().get(0);
    return "".equals(reference.getURI())
        && TRANSFORMS.contains(
            reference.getTransforms().stream().map(Transform::getAlgorithm).toList())
        && reference.getDigestMethod().getAlgorithm().equals(DigestMethod.SHA256)
        && info.getCanonicalizationMethod().getAlgorithm().equals(CanonicalizationMethod.EXCLUSIVE)
        && info.getSignatureMethod().getAlgorithm().equals(SignatureMethod.HMAC_SHA256)
        && info.getSignatureMethod().getParameterSpec() == null;
  }

  private static SignedInfo signedInfo(XMLSignatureFactory factory)
      throws GeneralSecurityException {
    List<Transform> transforms =
        List.of(
            factory.newTransform(Transform.ENVELOPED, (TransformParameterSpec) null),
            factory.newTransform(CanonicalizationMethod.EXCLUSIVE, (TransformParameterSpec) null));
    return factory.newSignedInfo(
        factory.newCanonicalizationMethod(
            CanonicalizationMethod.EXCLUSIVE, (C14NMethodParameterSpec) null),
        factory.newSignatureMethod(SignatureMethod.HMAC_SHA256, null),
        List.of(
            factory.newReference(
                "", factory.newDigestMethod(DigestMethod.SHA256, null), transforms, null, null)));
  }

  private static @Nullable Node child(@Nullable Node parent, String name) {
    Node child = parent == null ? null : parent.getFirstChild();
    while (child != null && !name.equals(child.getLocalName())) {
      child = child.getNextSibling();
    }
    return child;
  }

  private static Element parse(String xml) throws SAXException, IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new InputSource(new StringReader(xml))).getDocumentElement();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's XML parser cannot be set up", e);
    }
  }

  private static String print(Node element) throws TransformerException {
    Transformer printer = TransformerFactory.newDefaultInstance().newTransformer();
    printer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
    StringWriter text = new StringWriter();
    printer.transform(new DOMSource(element), new StreamResult(text));
    return text.toString();
  }
}
