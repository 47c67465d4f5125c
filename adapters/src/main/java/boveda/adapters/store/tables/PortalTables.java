package boveda.adapters.store.tables;

import static boveda.adapters.store.mapping.Table.Life.APPENDED;
import static boveda.adapters.store.mapping.Table.Life.KEPT;
import static boveda.adapters.store.mapping.Table.Life.OPEN_FLAGGED;

import boveda.adapters.store.mapping.Table;
import boveda.adapters.store.rows.TimelineEntry;
import boveda.adapters.users.Approval;
import boveda.adapters.users.ApprovalRule;
import boveda.adapters.users.User;
import boveda.settlement.instruction.Portion;
import java.util.List;

/** The tables of the portal. */
final class PortalTables {
  static final List<Table> ALL =
      List.of(
          Table.of("portal_user", User.class, KEPT, User.Secrets.class, User.Attempts.class),
          Table.of("approval", Approval.class, OPEN_FLAGGED),
          Table.of("approval_rule", ApprovalRule.class, KEPT),
          Table.of("milestone", TimelineEntry.class, APPENDED, Portion.class));

  private PortalTables() {}
}
