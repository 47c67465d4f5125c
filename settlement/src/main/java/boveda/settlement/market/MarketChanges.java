package boveda.settlement.market;

import boveda.settlement.desk.Change;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Origin;
import boveda.settlement.desk.Refusal;
import boveda.settlement.model.Code;
import boveda.settlement.model.Isin;
import boveda.settlement.model.OutputChannel;
import boveda.settlement.model.OutputEnvelope;
import boveda.settlement.model.Party;
import boveda.settlement.model.Words;
import boveda.settlement.records.Trigger;
import boveda.settlement.settings.Rules;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Processes the operator's changes to members, accounts and securities, and records who made each.
 */
public final class MarketChanges {
  private final Context context;
  private final Market market;
  private final Predicate<Isin> inUse;
  private final Trigger<Security> securityRegistered = new Trigger<>("security registered");

  /**
   * @param inUse whether a security is held or instructed
   */
  public MarketChanges(Context context, Market market, Predicate<Isin> inUse) {
    this.context = context;
    this.market = market;
    this.inUse = inUse;
  }

  /** Fires for each new security. */
  public Trigger<Security> securityRegistered() {
    return securityRegistered;
  }

  public void putMember(PutMember command) {
    Optional<Member> before = market.member(command.member().id());
    Member member = before.map(command.member()::keepingOptionsOf).orElse(command.member());
    requireFree("BIC " + member.bic(), market.member(member.bic()), member);
    requireFree("CLABE " + member.clabe(), market.memberWithClabe(member.clabe().value()), member);
    if (member.bic().equals(context.settings().get(Rules.DEPOSITORY_BIC))) {
      throw new Refusal(Code.NARR, "the BIC " + member.bic() + " is the depository's own");
    }
    String was = before.map(MarketChanges::describe).orElse("");
    market.put(member);
    Change.log(
        context, command.by(), command.reference(), "member " + member.id(), was, describe(member));
  }

  public void putOutputOptions(PutOutputOptions command) {
    Party party = command.party();
    if (party.isMember()) {
      market.requireMember(party.member());
    }
    PartyOptions before = market.options(party);
    PartyOptions options = before.with(command);
    if (options.envelope() != OutputEnvelope.NONE && market.bic(party).isEmpty()) {
      throw new Refusal(Code.NARR, party + " has no BIC, which Alliance's envelope needs");
    }
    if (options.channel() == OutputChannel.OUTBOX
        && !party.isMember()
        && !party.equals(Party.OPERATOR)) {
      throw new Refusal(Code.NARR, party + " has no users, so nobody could fetch its messages");
    }
    change(before, options, command.by(), command.reference());
  }

  public void chooseChannel(Origin origin, ChooseChannel command) {
    PartyOptions before = market.options(origin.sender());
    change(before, before.with(command.channel()), origin.sender().name(), command.reference());
  }

  private void change(PartyOptions before, PartyOptions after, String by, String reference) {
    market.put(after);
    Change.log(
        context, by, reference, "output to " + after.party(), before.describe(), after.describe());
  }

  public void putAccount(PutAccount command) {
    Account account = command.account();
    if (market.member(account.id().member()).isEmpty()) {
      throw new Refusal(
          Code.SAFE,
          "there is no member " + account.id().member() + "; add it before its accounts");
    }
    String was = market.account(account.id().value()).map(Account::kind).orElse("");
    market.put(account);
    Change.log(
        context, command.by(), command.reference(), "account " + account.id(), was, account.kind());
  }

  public void putSecurity(PutSecurity command) {
    Security security = keepingIssuedQuantity(command.security());
    market
        .security(security.ticker())
        .filter(other -> !other.isin().equals(security.isin()))
        .ifPresent(
            other -> {
              throw new Refusal(
                  Code.DSEC, security.ticker() + " is already the ticker of " + other.isin());
            });
    Optional<Security> before = market.security(security.isin());
    if (before.filter(old -> changesFixedFields(old, security)).isPresent()
        && inUse.test(security.isin())) {
      throw new Refusal(
          Code.DSEC,
          "the vault, currency and face value of "
              + security.isin()
              + " cannot change while it is held or instructed");
    }
    market.put(security);
    Change.log(
        context,
        command.by(),
        command.reference(),
        "security " + security.isin(),
        before.map(MarketChanges::describe).orElse(""),
        describe(security));
    if (before.isEmpty()) {
      securityRegistered.fire(security);
    }
  }

  /** A change of details that gives no issued quantity does not end the check of the issue. */
  private Security keepingIssuedQuantity(Security given) {
    return given.issuedQuantity() != null || given.vault() != Security.Vault.LOCAL
        ? given
        : given.withIssuedQuantity(
            market.security(given.isin()).map(Security::issuedQuantity).orElse(null));
  }

  private static void requireFree(String what, Optional<Member> holder, Member member) {
    if (holder.isPresent() && !holder.get().id().equals(member.id())) {
      throw new Refusal(Code.NARR, "the " + what + " belongs to member " + holder.get().id());
    }
  }

  private static boolean changesFixedFields(Security old, Security next) {
    return old.vault() != next.vault()
        || !old.currency().equals(next.currency())
        || old.faceValue().compareTo(next.faceValue()) != 0;
  }

  private static String describe(Member member) {
    return member.name()
        + "; "
        + member.bic()
        + "; "
        + member.protocol()
        + "; CLABE "
        + member.clabe()
        + "; bank "
        + member.bankKey()
        + " "
        + member.bankClabe()
        + (member.finHeader() == null ? "" : "; FIN header " + Words.of(member.finHeader()));
  }

  private static String describe(Security security) {
    return security.ticker()
        + "; "
        + Words.of(security.vault())
        + "; "
        + security.currency()
        + " "
        + security.faceValue().toPlainString()
        + (security.penaltyClass() == null ? "" : "; " + Words.of(security.penaltyClass()))
        + (security.issuedQuantity() == null ? "" : "; " + security.issuedQuantity() + " issued");
  }
}
