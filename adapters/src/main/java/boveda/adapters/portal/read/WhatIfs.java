package boveda.adapters.portal.read;

import static boveda.adapters.views.Column.Kind.AMOUNT;
import static boveda.adapters.views.Column.Kind.CODE;
import static boveda.adapters.views.Column.Kind.FOLIO;
import static boveda.adapters.views.Column.Kind.NUMBER;
import static boveda.adapters.views.Column.Kind.REASON;
import static boveda.adapters.views.Column.Kind.STATUS;
import static boveda.adapters.views.Column.Kind.WORD;

import boveda.adapters.portal.context.Access;
import boveda.adapters.portal.context.HttpError;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.users.User;
import boveda.adapters.views.Audience;
import boveda.adapters.views.BadQuery;
import boveda.adapters.views.Column;
import boveda.adapters.views.ListPage;
import boveda.adapters.whatif.ScratchEngine;
import boveda.adapters.whatif.WhatIfLimits;
import boveda.settlement.desk.Refusal;
import boveda.settlement.engine.Engine;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Report;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The what-if calculations of the pages and the API, within their limits. */
public final class WhatIfs {
  public static final Access FAILURE = Access.reading(Audience.OPERATOR);
  public static final Access DEPOSIT = Access.reading(Audience.MEMBERS);

  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final Pattern PESOS =
      Pattern.compile("([0-9]{1,12}|[1-9][0-9]{0,2}(,[0-9]{3}){1,3})(\\.[0-9]{1,2})?");

  private final PortalContext context;
  private final WhatIfLimits limits;

  public WhatIfs(PortalContext context) {
    this.context = context;
    limits =
        new WhatIfLimits(
            context.settings().get(WhatIfLimits.PER_HOUR), PATIENCE, context.realTime());
  }

  /** The tables of one member's failure, by name, or the ranking if the text is empty. */
  public Map<String, ListPage> failure(User user, String member) {
    if (!member.isEmpty() && !MemberId.isWellFormed(member)) {
      throw new BadQuery("member: expected a member's five digits");
    }
    return ask(
        user,
        engine ->
            member.isEmpty()
                ? List.of(engine.rankDefaults())
                : engine.whatIfDefault(MemberId.of(member)));
  }

  /** The tables of a deposit by the user's own member. An empty text is no deposit. */
  public Map<String, ListPage> deposit(User user, String amount) {
    if (amount.startsWith("-")) {
      throw new BadQuery("amount: a deposit cannot be negative");
    }
    if (!amount.isEmpty() && !PESOS.matcher(amount).matches()) {
      throw new BadQuery("amount: expected pesos such as 50,000.00");
    }
    Money pesos = amount.isEmpty() ? Money.centavos(0) : Money.pesos(amount.replace(",", ""));
    return ask(user, engine -> engine.whatIfDeposit(MemberId.of(user.party().name()), pesos));
  }

  private Map<String, ListPage> ask(User user, Function<Engine, List<Report>> question) {
    try {
      Map<String, ListPage> tables = new LinkedHashMap<>();
      limits
          .run(
              user.party(),
              () -> ScratchEngine.ask(context.database(), context.settings(), question))
          .forEach(
              table ->
                  tables.put(
                      table.name(),
                      ListPage.of(
                          table.columns().stream().map(WhatIfs::column).toList(), table.rows())));
      return tables;
    } catch (WhatIfLimits.Exceeded limit) {
      throw new HttpError(429, limit.code(), "");
    } catch (Refusal refusal) {
      throw new BadQuery(refusal.reasons().get(0).text());
    }
  }

  private static Column column(String heading) {
    Column.Kind kind =
        switch (heading) {
          case "member",
              "seller",
              "buyer",
              "account",
              "isin",
              "reference",
              "seller_reference",
              "buyer_reference" ->
              CODE;
          case "folio" -> FOLIO;
          case "reason", "seller_reason", "buyer_reason" -> REASON;
          case "impact", "cure", "movement" -> WORD;
          case "outcome" -> STATUS;
          default -> heading.matches("(.*_)?trades|titles.*|members_affected") ? NUMBER : AMOUNT;
        };
    return kind.of(
        Pattern.compile("_([a-z])")
            .matcher(heading)
            .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT)));
  }
}
