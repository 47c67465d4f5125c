package boveda.adapters.portal.capture;

import static java.util.Objects.requireNonNullElse;

import boveda.settlement.cash.Pay;
import boveda.settlement.desk.Command;
import boveda.settlement.foreign.Beneficiary;
import boveda.settlement.instruction.Cancel;
import boveda.settlement.instruction.Chain;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.Modify;
import boveda.settlement.instruction.SettlementParty;
import boveda.settlement.instruction.Terms;
import boveda.settlement.market.Member;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Folio;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Party;
import boveda.settlement.model.Words;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a person checks first in a command.
 *
 * @param action a word for what it does; empty if only its type says so
 * @param terms those of the instruction that it gives or acts on
 * @param destination who is on the other side, by name and account where those are known
 */
public record CommandFacts(
    String action, @Nullable Terms terms, @Nullable Money amount, String destination) {
  private static final int DESTINATIONS_NAMED = 3;

  public static CommandFacts of(Lookups lookups, Command command) {
    if (command instanceof Instruct instruct) {
      return of(lookups, Words.of(instruct.terms().movement()), instruct.terms());
    }
    if (command instanceof Cancel cancel) {
      return ofTarget(lookups, "cancel", cancel.target(), cancel.folio());
    }
    if (command instanceof Modify modify) {
      Modify.Change change = modify.changes().get(0);
      String action =
          modify.changes().size() > 1 || change.held() == null
              ? "change"
              : change.held() ? "hold" : "release";
      return ofTarget(lookups, action, change.target(), change.folio());
    }
    if (command instanceof Pay pay) {
      return new CommandFacts("pay", null, pay.amount(), payee(lookups, pay));
    }
    String destination =
        component(command, MemberId.class, "")
            .map(MemberId::value)
            .or(
                () ->
                    component(command, AccountId.class, "counterpartyAccount")
                        .or(() -> component(command, AccountId.class, ""))
                        .map(AccountId::value))
            .map(identifier -> named(lookups, identifier))
            .or(
                () ->
                    component(command, Beneficiary.class, "")
                        .map(payee -> payee.bank() + " " + payee.account()))
            .orElse("");
    return new CommandFacts(
        "", null, component(command, Money.class, "").orElse(null), destination);
  }

  public static CommandFacts of(Lookups lookups, String action, Terms terms) {
    SettlementParty agent = terms.chain().agent();
    Optional<Member> member =
        Chain.needsEveryParty(terms.chain().place())
            ? Optional.empty()
            : lookups.member(
                agent.bic() != null ? agent.bic().value() : String.valueOf(agent.code()));
    String name = member.map(Member::name).orElse(agent.toString());
    return new CommandFacts(
        action,
        terms,
        terms.amount(),
        agent.account() == null ? name : name + " (" + agent.account() + ")");
  }

  /** The batch as a whole. It has an amount only if all of its amounts are in one currency. */
  public static CommandFacts of(Lookups lookups, MessageBatch batch) {
    List<CommandFacts> all =
        batch.commands().stream().map(command -> of(lookups, command)).toList();
    if (!batch.isList()) {
      return all.get(0);
    }
    List<String> destinations =
        all.stream()
            .map(CommandFacts::destination)
            .filter(one -> !one.isEmpty())
            .distinct()
            .toList();
    int more = destinations.size() - DESTINATIONS_NAMED;
    return new CommandFacts(
        "",
        null,
        total(all),
        destinations.stream()
            .limit(DESTINATIONS_NAMED)
            .collect(Collectors.joining(", ", "", more > 0 ? " +" + more : "")));
  }

  /** The quantity in titles, or as it was given if the security is unknown. */
  public Optional<BigDecimal> titles(Lookups lookups) {
    return Optional.ofNullable(terms)
        .map(
            given ->
                lookups
                    .security(given.security())
                    .map(security -> Valuation.titles(security, given.quantity()))
                    .orElse(given.quantity().value()));
  }

  private static @Nullable Money total(List<CommandFacts> all) {
    List<Money> amounts = all.stream().map(CommandFacts::amount).filter(Objects::nonNull).toList();
    try {
      return amounts.stream().map(Money::currency).distinct().count() == 1
          ? amounts.stream().reduce(Money::plus).orElseThrow()
          : null;
    } catch (ArithmeticException tooLarge) {
      return null;
    }
  }

  private static CommandFacts ofTarget(
      Lookups lookups, String action, String reference, @Nullable Folio folio) {
    return lookups
        .target(reference, folio)
        .map(target -> of(lookups, action, target.terms()))
        .orElse(new CommandFacts(action, null, null, ""));
  }

  /** The name that the payer typed proves nothing, so the account is always shown. */
  private static String payee(Lookups lookups, Pay pay) {
    String account = pay.creditAccount();
    Optional<Member> member =
        lookups.member(account != null ? account : String.valueOf(pay.creditor()));
    if (member.isEmpty()) {
      String target = account != null ? account : Objects.toString(pay.creditor(), "");
      return pay.creditorName() == null ? target : pay.creditorName() + " (" + target + ")";
    }
    boolean own = Party.of(member.get().id()).equals(lookups.reader().party());
    return member.get().name()
        + " ("
        + (own && account == null
            ? "CLABE " + member.get().bankClabe().value()
            : requireNonNullElse(account, member.get().id().value()))
        + ")";
  }

  private static String named(Lookups lookups, String identifier) {
    return lookups
        .member(identifier)
        .map(member -> member.name() + " (" + identifier + ")")
        .orElse(identifier);
  }

  /**
   * The first value of the type in a record or in those that it holds, under any name if none is
   * given.
   */
  private static <T> Optional<T> component(Object holder, Class<T> type, String name) {
    if (!holder.getClass().isRecord()) {
      return Optional.empty();
    }
    for (RecordComponent component : holder.getClass().getRecordComponents()) {
      Object value;
      try {
        value = component.getAccessor().invoke(holder);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("a command's components are public", e);
      }
      Optional<T> found =
          type.isInstance(value) && (name.isEmpty() || name.equals(component.getName()))
              ? Optional.of(type.cast(value))
              : Optional.ofNullable(value).flatMap(nested -> component(nested, type, name));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }
}
