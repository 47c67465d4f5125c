package boveda.messages.mt.write;

import boveda.messages.mt.syntax.FinText;
import boveda.settlement.instruction.Link;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.MatchingFields;
import boveda.settlement.instruction.SettlementParty;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.FinLines;
import boveda.settlement.model.Ticker;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What an MT540-543 cannot carry of an instruction, each in a sentence. */
public final class ConversionLosses {
  private final List<String> losses = new ArrayList<>();

  private ConversionLosses() {}

  public static List<String> of(Terms terms) {
    ConversionLosses found = new ConversionLosses();
    found.reference("the reference", terms.reference());
    found.account("the account", terms.account());
    Ticker ticker = terms.security().ticker();
    if (ticker != null
        && !FinValues.ticker(ticker).equals("/MX/" + ticker.toString().replace(' ', '/'))) {
      found.changed("the ticker", FinValues.ticker(ticker));
    }
    found.number("the quantity", terms.quantity().value());
    if (terms.amount() != null) {
      found.number("the amount", terms.amount().amount());
    }
    String referenceRate = terms.repo() == null ? null : terms.repo().referenceRate();
    if (referenceRate != null && !RepoDetails.name(referenceRate).equals(referenceRate)) {
      found.changed("the reference rate", RepoDetails.name(referenceRate));
    }
    terms.partiesByRole().forEach(found::party);
    found.text(
        "the narrative", terms.narrative(), text -> LineWrapper.whole(text, FinLines.TEXT_LINES));
    found.matching(terms.matching());
    terms.carried().indicators().stream()
        .filter(one -> !SettlementDetails.fits(one))
        .forEach(one -> found.leftOut("the code " + one, "22F"));
    return List.copyOf(found.losses);
  }

  public static List<String> of(Linkage linkage) {
    ConversionLosses found = new ConversionLosses();
    for (Link link : linkage.links()) {
      found.reference("a linked reference", link.reference());
      if (link.owner() != null) {
        found.losses.add(
            "a linked instruction's owner is left out: a LINK sequence has no place for it");
      }
    }
    if (linkage.pool() != null) {
      found.reference("the pool's reference", linkage.pool().reference());
    }
    return List.copyOf(found.losses);
  }

  private void reference(String what, String reference) {
    if (!FinValues.isReference(reference)) {
      changed(what, FinValues.reference(reference));
    }
  }

  private void party(String role, SettlementParty party) {
    boolean coded = party.code() != null;
    if (party.bic() != null && coded) {
      losses.add(role + "'s code is left out: a party has one field, and its BIC takes it");
    } else if (coded && !SettlementDetails.fitsAsCode(party)) {
      losses.add(role + "'s code does not fit 95R, and is written as a name");
    } else if (coded) {
      line(role + "'s code", party.code());
    }
    if (party.name() != null && (party.bic() != null || coded)) {
      losses.add(role + "'s name is left out: a party has one field, and its BIC or code takes it");
    } else {
      text(role + "'s name", party.name(), name -> LineWrapper.name(name, FinLines.NAME_LINES));
    }
    account(role + "'s account", party.account());
  }

  private void account(String what, @Nullable String account) {
    if (account != null && !FinValues.fitsIdentifier(account, FinText.LINE_WIDTH)) {
      losses.add(what + " does not fit 35 characters, so the message cannot be written");
    } else {
      line(what, account);
    }
  }

  private void number(String what, BigDecimal number) {
    if (!FinValues.fits(number)) {
      losses.add(what + " does not fit 15 characters, so the message cannot be written");
    }
  }

  private void matching(MatchingFields fields) {
    if (fields.commonReference() != null && !FinValues.isReference(fields.commonReference())) {
      leftOut("the common reference", "20C");
    }
    if (fields.uti() != null && !MatchingDetails.fitsAsUti(fields.uti())) {
      leftOut("the UTI", "20U");
    }
  }

  private void leftOut(String what, String tag) {
    losses.add(what + " does not fit " + tag + ", and is left out");
  }

  private void line(String what, @Nullable String value) {
    text(what, value, text -> LineWrapper.lines(text, 1));
  }

  private void text(String what, @Nullable String text, Function<String, List<String>> layout) {
    if (text != null) {
      String written = FinText.unwrapped(String.join("\n", layout.apply(text)));
      if (!written.equals(text)) {
        changed(what, written);
      }
    }
  }

  private void changed(String what, String written) {
    losses.add(what + " does not fit FIN's characters or length, and becomes '" + written + "'");
  }
}
