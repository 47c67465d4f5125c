package boveda.adapters.portal.read;

import boveda.adapters.views.Column;
import boveda.adapters.views.ListPage;
import boveda.messages.Inbound;
import boveda.messages.reading.Problem;
import boveda.settlement.model.Cells;
import java.util.ArrayList;
import java.util.List;

/**
 * What was passed over in a member's messages. It is found by reading their stored text again, so
 * it takes no storage, and its lines count from the start of each message.
 */
final class PassedOverFields {
  static final List<Column> COLUMNS =
      List.of(
          Column.Kind.CODE.of("reference"),
          Column.Kind.NUMBER.of("line"),
          Column.Kind.CODE.of("field"),
          Column.Kind.CODE.of("content"),
          Column.Kind.SENTENCE.of("detail"));

  private PassedOverFields() {}

  /** Each message has its type, its reference and its whole text. */
  static ListPage of(Inbound inbound, List<ListPage.Item> messages) {
    List<List<String>> rows = new ArrayList<>();
    for (ListPage.Item message : messages) {
      String reference = message.get("reference");
      for (Problem field :
          inbound.reread(message.get("type"), reference, "", message.get("text")).passedOver()) {
        rows.add(Cells.row(reference, field.line(), field.field(), field.value(), field.cause()));
      }
    }
    return ListPage.of(COLUMNS, rows);
  }
}
