package boveda.settlement.market;

import boveda.settlement.desk.OutputOptions;
import boveda.settlement.desk.PartyDirectory;
import boveda.settlement.desk.Refusal;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Code;
import boveda.settlement.model.FinHeader;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.OutputChannel;
import boveda.settlement.model.Party;
import boveda.settlement.model.Standard;
import boveda.settlement.model.Ticker;
import boveda.settlement.records.GuardedRecords;
import boveda.settlement.records.OpenRows;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The members, accounts and securities, with the look-ups that instructions need. */
public final class Market implements PartyDirectory {
  private final OpenRows<MemberId, Member> members;
  private final OpenRows<AccountId, Account> accounts;
  private final OpenRows<Isin, Security> securities;
  private final OpenRows<Party, PartyOptions> options;
  private final Map<Bic, Member> byBic = new HashMap<>();
  private final Map<String, Member> byClabe = new HashMap<>();
  private final Map<String, Security> byTicker = new HashMap<>();
  private final Bic custodian;

  public Market(GuardedRecords records, Bic custodian) {
    this.custodian = custodian;
    members = new OpenRows<>(records, Member.class);
    accounts = new OpenRows<>(records, Account.class);
    securities = new OpenRows<>(records, Security.class);
    options = new OpenRows<>(records, PartyOptions.class);
    members.indexBy(byBic, Member::bic);
    members.indexBy(byClabe, member -> member.clabe().value());
    securities.indexBy(byTicker, security -> security.ticker().key());
  }

  public Collection<Member> members() {
    return members.open();
  }

  public Collection<Account> accounts() {
    return accounts.open();
  }

  public Collection<Security> securities() {
    return securities.open();
  }

  public Optional<Member> member(MemberId id) {
    return members.get(id);
  }

  public Optional<Member> member(Bic bic) {
    return Optional.ofNullable(byBic.get(bic));
  }

  public Optional<Member> memberWithClabe(String clabe) {
    return Optional.ofNullable(byClabe.get(clabe));
  }

  /** A listed account. Transit accounts are not listed, and cannot be instructed. */
  public Optional<Account> account(String id) {
    return AccountId.isWellFormed(id) ? accounts.get(AccountId.of(id)) : Optional.empty();
  }

  public Optional<Security> security(Isin isin) {
    return securities.get(isin);
  }

  /** The security with this tipo de valor, emisora and serie, whatever its cupón. */
  public Optional<Security> security(Ticker ticker) {
    return Optional.ofNullable(byTicker.get(ticker.key()));
  }

  /** The security, or a refusal if it is not registered. */
  public Security requireSecurity(Isin isin) {
    return security(isin).orElseThrow(() -> new Refusal(Code.DSEC, isin + " is not registered"));
  }

  /** The member, or a refusal if there is none. */
  public Member requireMember(MemberId id) {
    return member(id).orElseThrow(() -> new Refusal(Code.NARR, "there is no member " + id));
  }

  /** A listed account of the member's, or a refusal. */
  public AccountId requireAccount(MemberId member, String account) {
    return account(account)
        .map(Account::id)
        .filter(id -> id.member().equals(member))
        .orElseThrow(
            () -> new Refusal(Code.SAFE, account + " is not an account of member " + member));
  }

  @Override
  public OutputChannel outputChannel(Party party) {
    return options(party).channel();
  }

  public PartyOptions options(Party party) {
    return options.get(party).orElseGet(() -> PartyOptions.defaults(party));
  }

  public void put(PartyOptions chosen) {
    options.put(chosen);
  }

  public void put(Member member) {
    members.put(member);
  }

  public void put(Account account) {
    accounts.put(account);
  }

  public void put(Security security) {
    securities.put(security);
  }

  @Override
  public Optional<Bic> bic(Party party) {
    if (party.isMember()) {
      return member(party.member()).map(Member::bic);
    }
    return party.equals(Party.EUROCLEAR) ? Optional.of(custodian) : Optional.empty();
  }

  /** Any branch of the party's institution is accepted, unless that branch is another member. */
  @Override
  public boolean owns(Party party, Bic bic) {
    return bic(party)
        .filter(own -> own.equals(bic) || (own.sameInstitution(bic) && !byBic.containsKey(bic)))
        .isPresent();
  }

  @Override
  public Standard protocol(Party party) {
    if (party.isMember()) {
      return member(party.member()).map(Member::protocol).orElse(Standard.MT);
    }
    return party.equals(Party.EUROCLEAR) ? Standard.MT : Standard.JSON;
  }

  @Override
  public OutputOptions outputOptions(Party party) {
    FinHeader header =
        party.isMember()
            ? member(party.member()).map(Member::finHeader).orElse(FinHeader.INPUT)
            : FinHeader.INPUT;
    PartyOptions chosen = options(party);
    return new OutputOptions(header, chosen.envelope(), chosen.signature());
  }
}
