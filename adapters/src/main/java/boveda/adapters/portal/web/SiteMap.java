package boveda.adapters.portal.web;

import static java.util.Objects.requireNonNull;

import boveda.adapters.portal.auth.Users;
import boveda.adapters.portal.capture.Form;
import boveda.adapters.portal.capture.Forms;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.read.EventLists;
import boveda.adapters.portal.read.FailLists;
import boveda.adapters.portal.read.HoldingLists;
import boveda.adapters.portal.read.IssuerLists;
import boveda.adapters.portal.read.Listing;
import boveda.adapters.portal.read.MarketSummary;
import boveda.adapters.portal.read.MessageLists;
import boveda.adapters.portal.read.OperationLists;
import boveda.adapters.portal.read.RepoLists;
import boveda.adapters.portal.read.TradeLists;
import boveda.adapters.users.User;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every list, by section, and every form. */
public final class SiteMap {

  /** Lists that are tabs of one page. */
  public record Section(String name, List<Listing> listings) {
    Section(String name, Listing... listings) {
      this(name, List.of(listings));
    }

    public List<Listing> availableTo(User user) {
      return listings.stream()
          .filter(listing -> listing.audience().includes(user.party()))
          .toList();
    }
  }

  public static final List<Section> SECTIONS =
      List.of(
          new Section(
              "instructions", TradeLists.INSTRUCTIONS, TradeLists.ALLEGED, TradeLists.REFUSED),
          new Section(
              "cycles",
              OperationLists.CYCLES,
              MarketSummary.FAILS,
              MarketSummary.HOLD_UPS,
              OperationLists.QUEUES),
          new Section("fails", FailLists.BY_MONTH, FailLists.FAILS),
          new Section(
              "exceptions",
              OperationLists.EXCEPTIONS,
              OperationLists.PARKED,
              OperationLists.HELD_ORDERS),
          new Section(
              "reconciliation",
              OperationLists.BREAKS,
              OperationLists.RECONCILIATION,
              OperationLists.CASH_RECONCILIATION,
              OperationLists.ORDER_BREAKS,
              OperationLists.CUSTODIAN_CREDITS),
          new Section(
              "positions",
              HoldingLists.POSITIONS,
              TradeLists.HELD_POSITIONS,
              TradeLists.TITLES_OWED),
          new Section(
              "cash",
              HoldingLists.CASH,
              TradeLists.PAYMENTS,
              TradeLists.TRUST,
              RepoLists.INTRADAY,
              RepoLists.INTRADAY_LIMITS,
              RepoLists.INTRADAY_EARMARKS,
              TradeLists.REMITTANCES,
              TradeLists.STANDING_INSTRUCTIONS),
          new Section("movements", HoldingLists.MOVEMENTS),
          new Section(
              "events",
              EventLists.EVENTS,
              EventLists.OPTIONS,
              EventLists.ELECTIONS,
              EventLists.ENTITLEMENTS,
              IssuerLists.SUBSCRIPTIONS,
              IssuerLists.RECOVERIES,
              IssuerLists.DEPOSITS),
          new Section(
              "penalties",
              TradeLists.PENALTIES,
              TradeLists.PENALTY_MONTHS,
              TradeLists.PENALTY_QUERIES,
              TradeLists.CHARGES),
          new Section(
              "repos",
              RepoLists.REPOS,
              RepoLists.AGREEMENTS,
              RepoLists.ELIGIBLE_ASSETS,
              RepoLists.ADJUSTMENTS,
              RepoLists.COMPENSATIONS,
              RepoLists.CERTIFICATES,
              RepoLists.FEES),
          new Section(
              "margin",
              RepoLists.MARGIN,
              RepoLists.VALUATION_LINES,
              RepoLists.COLLATERAL,
              RepoLists.COLLATERAL_MOVES),
          new Section("approvals", OperationLists.APPROVALS, OperationLists.APPROVAL_RULE),
          new Section(
              "messages",
              MessageLists.RECEIVED,
              MessageLists.SENT_TO_MEMBER,
              MessageLists.STATEMENTS,
              MessageLists.SENT),
          new Section(
              "reference-data",
              OperationLists.SECURITIES,
              IssuerLists.ISSUES,
              OperationLists.MEMBERS,
              OperationLists.SUSPENDED_MEMBERS,
              OperationLists.ACCOUNTS,
              OperationLists.CALENDAR,
              OperationLists.HAIRCUTS,
              OperationLists.RATES),
          new Section("users", OperationLists.USERS, OperationLists.CHANGES));

  public static final List<Listing> LISTINGS =
      SECTIONS.stream().flatMap(section -> section.listings().stream()).toList();

  private final Map<String, Form> forms = new LinkedHashMap<>();

  public SiteMap(PortalContext context, Users users) {
    Forms.all(context, users).forEach(form -> forms.put(form.name(), form));
  }

  public List<Form> forms() {
    return List.copyOf(forms.values());
  }

  /** The named forms that the user has access to. */
  public List<Form> availableTo(User user, List<String> names) {
    return names.stream()
        .map(name -> requireNonNull(forms.get(name), name))
        .filter(form -> form.access().admits(user))
        .toList();
  }

  /** The list that offers the form, and that the user returns to after it. */
  public static Listing listingOf(Form form) {
    return LISTINGS.stream()
        .filter(
            listing ->
                listing.forms().contains(form.name()) || listing.rowForms().contains(form.name()))
        .findFirst()
        .orElse(TradeLists.INSTRUCTIONS);
  }
}
