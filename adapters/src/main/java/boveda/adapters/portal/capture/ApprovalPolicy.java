package boveda.adapters.portal.capture;

import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.users.ApprovalRule;
import boveda.messages.reading.Reading;
import boveda.settlement.cash.Pay;
import boveda.settlement.corporate.issuer.SetHolderAmount;
import boveda.settlement.desk.Command;
import boveda.settlement.desk.Malformed;
import boveda.settlement.desk.Unreadable;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Party;
import boveda.settlement.settings.Rules;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Decides whether messages from a user need a second person, whichever way they were sent. */
public final class ApprovalPolicy {
  /** Why they do. */
  public enum Ground {
    /** Such a command always does, whatever the member's rule. */
    KIND,
    /** The member requires one for every instruction and upload. */
    ALWAYS,
    /** They are worth more than the member's limit. */
    ABOVE,
    /** They cannot be valued, so they may be. */
    UNPRICED
  }

  private ApprovalPolicy() {}

  /** For a form or an upload. A rule that covers every upload does so whatever the file holds. */
  public static Optional<Ground> groundFor(PortalContext context, Party party, MessageBatch batch) {
    return groundFor(
        context, party, batch, command -> batch.file() != null || Valuation.isInstruction(command));
  }

  /** For messages posted to the API, where a lone hold or query is no upload. */
  static Optional<Ground> groundForInstructions(
      PortalContext context, Party party, MessageBatch batch) {
    return groundFor(context, party, batch, Valuation::isInstruction);
  }

  private static Optional<Ground> groundFor(
      PortalContext context, Party party, MessageBatch batch, Predicate<Command> covered) {
    Bic depository = context.settings().get(Rules.DEPOSITORY_BIC);
    return Lookups.read(
        context,
        party,
        lookups -> {
          ApprovalRule rule = lookups.rule();
          if (batch.file() == null && rule.scope() == ApprovalRule.Scope.NEVER) {
            return Optional.empty();
          }
          List<Command> commands =
              batch.readings().stream()
                  .filter(reading -> canTakeEffect(lookups, reading))
                  .map(reading -> reading.submission().command())
                  .toList();
          if (batch.file() != null
              && commands.stream().anyMatch(command -> alwaysNeedsOne(command, depository))) {
            return Optional.of(Ground.KIND);
          }
          if (rule.scope() == ApprovalRule.Scope.NEVER || commands.stream().noneMatch(covered)) {
            return Optional.empty();
          }
          Money limit = rule.above();
          if (limit == null) {
            return Optional.of(Ground.ALWAYS);
          }
          // A replacement is one trade, so its two messages are not added up.
          List<List<Command>> parts =
              batch.replaces() == null
                  ? List.of(commands)
                  : commands.stream().map(List::of).toList();
          return parts.stream()
              .flatMap(part -> exceeds(Valuation.of(lookups, part), limit).stream())
              .findFirst();
        });
  }

  private static Optional<Ground> exceeds(Optional<BigDecimal> value, Money limit) {
    return value.isEmpty()
        ? Optional.of(Ground.UNPRICED)
        : value.filter(pesos -> pesos.compareTo(limit.amount()) > 0).map(pesos -> Ground.ABOVE);
  }

  /**
   * A reference that stands is only ever answered as a duplicate or refused, so a retry need not
   * wait.
   */
  private static boolean canTakeEffect(Lookups lookups, Reading reading) {
    Command command = reading.submission().command();
    if (command instanceof Unreadable || command instanceof Malformed) {
      return false;
    }
    String reference = command.reference();
    return reference == null
        || command.isRepeatable()
        || reference.equals(command.target())
        || lookups.request(reference).filter(earlier -> earlier.refusal() == null).isEmpty();
  }

  /**
   * A file may hold any command, so it is held to the rules of the forms, and stricter where there
   * is none.
   */
  private static boolean alwaysNeedsOne(Command command, Bic depository) {
    boolean leavesVault =
        command instanceof Instruct instruct
            && instruct.terms().movement() == Movement.DELIVER
            && depository.equals(instruct.terms().chain().agent().bic());
    return leavesVault
        || command instanceof Pay
        || command instanceof SetHolderAmount
        || (Forms.FOUR_EYES.contains(command.getClass()) && !CommandForms.isOperators(command));
  }
}
