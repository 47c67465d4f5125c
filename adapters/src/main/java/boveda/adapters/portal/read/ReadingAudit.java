package boveda.adapters.portal.read;

import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.users.User;
import boveda.adapters.views.Audience;
import boveda.adapters.views.Column;

/**
 * Puts on the audit trail that one of the operator's users has read a party's message. Call it
 * before the text is sent: if the entry cannot be stored, nothing is shown.
 */
public final class ReadingAudit {
  private ReadingAudit() {}

  public static void record(PortalContext context, User user, String subject) {
    if (!user.party().isMember()) {
      context.writer().commit(books -> books.log(user.name(), "", subject, "", "read"));
    }
  }

  /** The same for a list, if its rows have texts. */
  public static void record(PortalContext context, User user, Listing listing) {
    if (listing.view().columns().stream()
        .anyMatch(
            column ->
                column.kind() == Column.Kind.MESSAGE
                    && column.audience() != Audience.MEMBERS
                    && column.style().place() >= 0)) {
      record(context, user, "list " + listing.name());
    }
  }
}
