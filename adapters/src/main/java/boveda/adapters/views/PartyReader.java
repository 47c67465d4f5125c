package boveda.adapters.views;

import boveda.adapters.store.Snapshot;
import boveda.settlement.day.DayState;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.SettlementParty;
import boveda.settlement.instruction.Status;
import boveda.settlement.market.Member;
import boveda.settlement.market.Security;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;
import boveda.settlement.model.Party;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.statement.Query;
import org.jdbi.v3.core.statement.SqlStatements;

/** Reads the committed rows as one party. A member's isolation from the others is enforced here. */
public final class PartyReader {
  private final Snapshot snapshot;
  private final Party party;
  private final long epochSecond;

  /** The time is the real clock's, by which lock-outs and tokens expire. */
  public PartyReader(Snapshot snapshot, Party party, long epochSecond) {
    this.snapshot = snapshot;
    this.party = party;
    this.epochSecond = epochSecond;
  }

  public Party party() {
    return party;
  }

  /**
   * The rows and columns of a view that the party may see.
   *
   * @param parameters the filters' values and {@link ViewQuery#AFTER}; blank ones are ignored
   * @throws BadQuery if a parameter is not valid
   */
  public ViewQuery query(View view, Map<String, String> parameters) {
    if (!view.audience().includes(party)) {
      throw new IllegalArgumentException(view.name() + " is not for " + party);
    }
    List<String> owners = view.subject().owners();
    View visible =
        party.isMember() && !owners.isEmpty()
            ? view.where(
                owners.stream()
                    .map(owner -> owner + " = :viewer")
                    .collect(Collectors.joining(" OR ")))
            : view;
    List<Column> columns =
        view.columns().stream().filter(column -> column.audience().includes(party)).toList();
    return new ViewQuery(this::statement, visible, columns, parameters);
  }

  /** Up to {@code limit} rows of a {@link #query}. */
  public ListPage page(View view, Map<String, String> parameters, int limit) {
    return query(view, parameters).page(limit);
  }

  /** For the operator, a reader as the member whose instruction this is. A member stays itself. */
  public Optional<PartyReader> asOwnerOf(Folio folio) {
    return party.isMember()
        ? Optional.of(this)
        : first(snapshot.list(Instruction.class, "WHERE folio = ?", folio.number()))
            .map(found -> new PartyReader(snapshot, Party.of(found.member()), epochSecond));
  }

  /** A member's name if this is one's BIC or number, or else the party as it was given. */
  public String nameOf(SettlementParty named) {
    return first(
            snapshot.list(
                Member.class,
                "WHERE SUBSTR(bic, 1, 8) = SUBSTR(?, 1, 8) OR ? = 'INDE/' || id ORDER BY id",
                named.toString(),
                named.toString()))
        .map(Member::name)
        .orElse(named.toString());
  }

  public Optional<Security> security(Isin isin) {
    return security(isin.value());
  }

  /** The text need not be a valid ISIN. */
  public Optional<Security> security(String isin) {
    return first(snapshot.list(Security.class, "WHERE isin = ?", isin));
  }

  /** The member's own instruction. */
  public Optional<Instruction> instruction(Folio folio) {
    return first(
        snapshot.list(
            Instruction.class, "WHERE folio = ? AND member = ?", folio.number(), party.name()));
  }

  public Optional<Instruction> instruction(String reference) {
    return first(
            snapshot.list(
                Instruction.class,
                "WHERE folio = (SELECT folio FROM request WHERE party = ? AND reference = ?)",
                party.name(),
                reference))
        .or(
            () ->
                first(
                    snapshot.list(
                        Instruction.class,
                        "WHERE member = ? AND reference = ? ORDER BY folio DESC LIMIT 1",
                        party.name(),
                        reference)));
  }

  /** The party as a member; empty for the operator. */
  public Optional<Member> member() {
    return first(snapshot.list(Member.class, "WHERE id = ?", party.name()));
  }

  /** The day in progress, or the next to open. */
  public Optional<DayState> day() {
    return first(snapshot.all(DayState.class));
  }

  /** The closest near match of an unmatched instruction, if it names the member as counterparty. */
  public Optional<Instruction> nearestTo(Instruction own) {
    Folio nearest = own.pairing().nearest();
    return nearest == null || !own.isOpen() || own.status() != Status.PENDING_MATCH
        ? Optional.empty()
        : first(
            snapshot.list(
                Instruction.class,
                "WHERE folio = ? AND open = 1 AND status = 'pending-match' AND SUBSTR(contra_account, 1, 5) = ?",
                nearest.number(),
                party.name()));
  }

  /**
   * Runs a query of one row of whole numbers, and reads null as zero. For a member, the query must
   * restrict itself by {@code :viewer}.
   */
  public List<Long> figures(String sql, Map<String, ?> values) {
    if (party.isMember() && !sql.contains(":viewer")) {
      throw new IllegalArgumentException("a member's query must use :viewer:  " + sql);
    }
    return statement(sql)
        .bindMap(values)
        .map(
            (row, context) -> {
              List<Long> figures = new ArrayList<>();
              for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
                figures.add(row.getLong(i));
              }
              return figures;
            })
        .one();
  }

  /** For this package's calculations, which must themselves keep to the party's rows. */
  Snapshot snapshot() {
    return snapshot;
  }

  Query statement(String sql) {
    return snapshot
        .sql()
        .createQuery(sql)
        .define("isViewer", party.isMember() ? "= :viewer" : "IS NOT NULL")
        .configure(SqlStatements.class, config -> config.setUnusedBindingAllowed(true))
        .bind("viewer", party.name())
        .bind("epoch", epochSecond);
  }

  private static <T> Optional<T> first(List<T> rows) {
    return rows.stream().findFirst();
  }
}
