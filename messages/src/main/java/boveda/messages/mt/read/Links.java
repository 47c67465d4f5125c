package boveda.messages.mt.read;

import boveda.messages.mt.syntax.Field;
import boveda.messages.mt.syntax.Sequence;

/** Takes the links that look binding and change nothing. The table of fields refuses the rest. */
final class Links {
  private Links() {}

  /** In a cancellation, WITH beside PREV only names what is cancelled. */
  static void takeLinkToTarget(Sequence general) {
    for (Sequence link : general.children("LINK")) {
      Field position = link.find("22F", "LINK");
      if (position != null && "WITH".equals(position.code()) && link.find("20C", "PREV") != null) {
        position.use();
      }
    }
  }
}
