package boveda.settlement.repo.margin;

import boveda.settlement.model.AccountId;
import boveda.settlement.repo.Pair;
import boveda.settlement.repo.Pesos;
import boveda.settlement.repo.Sheet;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** A valuation as members read it. */
final class MarginSheets {
  private MarginSheets() {}

  static Sheet summary(Valuation valuation) {
    Sheet sheet =
        new Sheet(
            "margin",
            "valuation_date,account,counterparty_account,exposure,call,return_amount,status,covered,detail");
    Pair pair = valuation.pair();
    Margin margin = valuation.margin();
    for (AccountId account : pair.accounts()) {
      LocalDate date = valuation.basis().date();
      if (margin == null) {
        sheet.row(
            date,
            account,
            pair.other(account),
            null,
            null,
            null,
            valuation.state(),
            null,
            valuation.stoppedBy());
      } else {
        Margin.View view = margin.seenBy(account, pair);
        sheet.row(
            date,
            account,
            pair.other(account),
            Pesos.text(view.exposure()),
            Pesos.text(view.call()),
            Pesos.text(view.returnAmount()),
            valuation.state(),
            Pesos.text(view.call() > 0 ? valuation.covered() : 0),
            null);
      }
    }
    return sheet;
  }

  /** The last column adds up to the account's exposure. */
  static Sheet detail(Valuation valuation, List<ValuationLine> lines, AccountId account) {
    Sheet sheet =
        new Sheet(
            "margin-detail",
            "valuation_date,kind,repo,claimant,asset,quantity,vendor,price,market_value,principal,premium,haircut,claim,margin_returned,exposure");
    Basis basis = valuation.basis();
    for (ValuationLine line : lines) {
      Item item = line.item();
      Optional<Figures> figures = Optional.ofNullable(line.figures());
      long sign = item.claimant().equals(account) ? 1 : -1;
      sheet.row(
          basis.date(),
          item.kind(),
          item.repo(),
          item.claimant(),
          item.lot().asset(),
          item.lot().quantityText(),
          basis.vendor(),
          figures.map(Figures::price).orElse(null),
          text(figures.map(Figures::marketValue)),
          Pesos.text(item.principal()),
          text(figures.map(Figures::premium)),
          item.haircut(),
          text(figures.map(Figures::claim)),
          Pesos.text(item.marginReturned()),
          text(figures.map(known -> sign * known.exposure())));
    }
    Margin margin = valuation.margin();
    if (margin != null && margin.adjustment() != 0) {
      sheet.row(
          basis.date(),
          "adjustment",
          "",
          "",
          "",
          "",
          "",
          "",
          "",
          "",
          "",
          "",
          "",
          "",
          Pesos.text(basis.pair().signFor(account) * margin.adjustment()));
    }
    return sheet;
  }

  private static String text(Optional<Long> centavos) {
    return Pesos.text(centavos.orElse(null));
  }
}
