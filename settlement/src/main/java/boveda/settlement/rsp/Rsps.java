package boveda.settlement.rsp;

import boveda.settlement.desk.Context;
import boveda.settlement.model.Folio;
import boveda.settlement.model.MemberId;
import boveda.settlement.records.OpenRows;
import boveda.settlement.records.RowGroups;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stores the intraday repos, and keeps the totals that limits are checked against. */
public final class Rsps {
  private record Name(MemberId member, String reference) {}

  private final OpenRows<Folio, Rsp> rows;
  private final RowGroups<Name, Folio, Rsp> byName;
  private final RowGroups<MemberId, Folio, Rsp> overdue;
  private final Map<MemberId, Long> used = new HashMap<>();

  public Rsps(Context context) {
    rows = context.openRows(Rsp.class);
    byName =
        new RowGroups<>(
            rows, rsp -> Optional.of(new Name(rsp.member(), rsp.opening().reference())));
    overdue =
        new RowGroups<>(rows, rsp -> rsp.overdue() ? Optional.of(rsp.member()) : Optional.empty());
    rows.watch(
        (before, after) -> {
          count(before, -1);
          count(after, 1);
        });
  }

  void put(Rsp rsp) {
    rows.put(rsp);
  }

  /** Oldest first. */
  List<Rsp> open() {
    return List.copyOf(rows.open());
  }

  /** More than one only where an event has exchanged a part of the titles. */
  List<Rsp> named(MemberId member, String reference) {
    return byName.of(new Name(member, reference));
  }

  /** The centavos that the member owes, with those owed under its sponsorship. */
  long used(MemberId member) {
    return used.getOrDefault(member, 0L);
  }

  boolean anyOverdue(MemberId member) {
    return overdue.count(member) > 0;
  }

  private void count(@Nullable Rsp rsp, int sign) {
    if (rsp != null) {
      used.merge(rsp.member(), sign * rsp.owed(), Math::addExact);
      MemberId sponsor = rsp.opening().sponsor();
      if (sponsor != null) {
        used.merge(sponsor, sign * rsp.owed(), Math::addExact);
      }
    }
  }
}
