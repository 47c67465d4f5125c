package boveda.messages.alliance;

import boveda.messages.mx.xml.Element;
import boveda.messages.mx.xml.XmlMessage;
import boveda.messages.mx.xml.XmlSplitter;
import org.jspecify.annotations.Nullable;

/**
 * One DataPDU as it was cut from its input, or invalid text in place of one.
 *
 * @param xml its document is the DataPDU element. Its text starts with the prefix, if that is
 *     signed.
 */
public record DataPdu(XmlMessage xml) {
  public static final String NAMESPACE = "urn:swift:saa:xsd:saa.2.0";

  public static boolean isOne(XmlMessage message) {
    Element root = message.document();
    return root != null && root.name().equals(XmlSplitter.PDU);
  }

  /** The element at a path such as {@code Header/Message}. */
  static @Nullable Element at(@Nullable Element from, String path) {
    Element element = from;
    for (String name : path.split("/", -1)) {
      element = element == null ? null : element.child(name);
    }
    return element;
  }

  /** The value at a path; empty if there is none. */
  static String valueAt(@Nullable Element from, String path) {
    Element element = at(from, path);
    return element == null ? "" : element.value();
  }

  /** The first element of this name, at any depth. The splitter has limited that depth. */
  static @Nullable Element first(@Nullable Element within, String name) {
    if (within == null || within.name().equals(name)) {
      return within;
    }
    for (Element child : within.children()) {
      Element found = first(child, name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
