package boveda.adapters.portal.read;

import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.views.Audience;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.PartyReader;
import boveda.adapters.views.View;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A list of the portal. Its page, CSV export, API call and OpenAPI description all come from this
 * declaration.
 *
 * @param forms the forms offered above the list
 * @param rowForms the forms offered on each actionable row, filled in from its columns
 * @param totalled the figures that its page adds up, and the columns that it groups them by
 */
public record Listing(
    View view,
    List<String> forms,
    List<String> rowForms,
    List<String> totalled,
    Completion completion) {

  /** Fills in the columns that SQL cannot give. */
  public interface Completion {
    /** Starts on one query, whose rows it is then given in order. */
    UnaryOperator<ListPage.Item> start(PartyReader reader, PortalContext context);
  }

  static Listing of(View view) {
    return new Listing(
        view, List.of(), List.of(), List.of(), (reader, context) -> UnaryOperator.identity());
  }

  Listing offers(String... names) {
    return new Listing(view, List.of(names), rowForms, totalled, completion);
  }

  Listing onRows(String... names) {
    return new Listing(view, forms, List.of(names), totalled, completion);
  }

  Listing onRowsWhere(String condition, String... names) {
    return over(view.actionableWhere(condition)).onRows(names);
  }

  Listing totalling(String... columns) {
    return new Listing(view, forms, rowForms, List.of(columns), completion);
  }

  Listing completedBy(Completion other) {
    return new Listing(view, forms, rowForms, totalled, other);
  }

  Listing over(View other) {
    return new Listing(other, forms, rowForms, totalled, completion);
  }

  public String name() {
    return view.name();
  }

  public Audience audience() {
    return view.audience();
  }
}
