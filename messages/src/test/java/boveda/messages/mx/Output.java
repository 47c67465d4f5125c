package boveda.messages.mx;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.messages.Verdicts;
import java.io.File;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A written message as the JDK's own parser and validator see it. */
final class Output {
  private static final Map<String, Validator> VALIDATORS = new HashMap<>();

  /** The folder of official schemas lacks these. */
  private static final Set<String> NO_SCHEMA =
      Set.of("sese.022.001.07", "sese.029.001.07", "semt.020.001.07", "camt.052.001.13");

  private Output() {}

  /**
   * Validates the header and the Document against their constraints, and then against the official
   * schemas.
   */
  static void assertValid(String xml) throws Exception {
    assertThat(Verdicts.problems(xml)).as(xml).isEmpty();
    Path schemas = Samples.conformance("xsd");
    Node root = parse(xml, true).getDocumentElement();
    List<String> parts = new ArrayList<>();
    for (Node part = root.getFirstChild(); part != null; part = part.getNextSibling()) {
      if (part instanceof Element) {
        String id = part.getNamespaceURI().replace("urn:iso:std:iso:20022:tech:xsd:", "");
        parts.add(part.getLocalName());
        if (NO_SCHEMA.contains(id)) {
          continue;
        }
        if (!VALIDATORS.containsKey(id)) {
          File file = schemas.resolve(id + ".xsd").toFile();
          VALIDATORS.put(id, SchemaFactory.newDefaultInstance().newSchema(file).newValidator());
        }
        try {
          VALIDATORS.get(id).validate(new DOMSource(part));
        } catch (SAXException e) {
          throw new AssertionError(e.getMessage() + "\n" + xml, e);
        }
      }
    }
    assertThat(parts).containsExactly("AppHdr", "Document");
  }

  /** The text of the first element whose path ends like this; empty if there is none. */
  static String value(String xml, String path) {
    try {
      return XPathFactory.newDefaultInstance().newXPath().evaluate("//" + path, parse(xml, false));
    } catch (Exception e) {
      throw new AssertionError(xml, e);
    }
  }

  private static Document parse(String xml, boolean namespaces) throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setNamespaceAware(namespaces);
    return factory.newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
  }
}
