package boveda.messages.mx.out;

import static java.util.Objects.requireNonNull;

import boveda.messages.mx.binding.CarriedElements;
import boveda.messages.mx.binding.ElementBuilder;
import boveda.settlement.instruction.CumEx;
import boveda.settlement.instruction.Indicator;
import boveda.settlement.instruction.Link;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.MatchingFields;
import boveda.settlement.instruction.Pool;
import boveda.settlement.instruction.PreadviceLink;
import boveda.settlement.instruction.Terms;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An instruction's optional matching fields and carried codes. Each writes nothing if absent. */
public final class OptionalElements {
  private OptionalElements() {}

  /** Whether the instruction's message has an element for this code: sese.033 lacks two. */
  public static boolean hasPlaceFor(Indicator indicator, Terms terms) {
    return terms.repo() == null
        || (indicator.kind() != Indicator.Kind.REGISTRATION
            && indicator.kind() != Indicator.Kind.LETTER_OF_GUARANTEE);
  }

  static void commonReference(ElementBuilder parent, Terms terms) {
    parent.text("CmonId", terms.matching().commonReference(), 35);
  }

  /** One that came by FIN in another form than the schema's is left out. */
  static void uti(ElementBuilder parent, String name, Terms terms) {
    String uti = terms.matching().uti();
    parent.put(name, uti != null && MatchingFields.isUti(uti) ? uti : null);
  }

  /** Cum or ex and the opt-out, in a message that has TradDtls and SttlmParams. */
  static void conditions(ElementBuilder body, Terms terms) {
    CumEx cumEx = terms.matching().cumEx();
    body.put("TradDtls/TradTxCond/Cd", cumEx == null ? null : cumEx.code());
    optOut(body, terms);
  }

  /** The same in a status's details, which have no element for a trade condition. */
  static void statusConditions(ElementBuilder details, Terms terms) {
    CumEx cumEx = terms.matching().cumEx();
    details.put("SttlmInstrPrcgAddtlDtls", cumEx == null ? null : cumEx.narrative());
    optOut(details, terms);
  }

  static void indicators(ElementBuilder body, Terms terms) {
    for (Indicator indicator : terms.carried().indicators()) {
      if (hasPlaceFor(indicator, terms)) {
        Indicator.Kind kind = indicator.kind();
        indicator(
            body.at(kind.isOfTrade() ? "TradDtls" : "SttlmParams").at(CarriedElements.name(kind)),
            indicator);
      }
    }
  }

  static void preadvices(ElementBuilder body, List<PreadviceLink> links) {
    for (PreadviceLink link : links) {
      body.at("Lnkgs")
          .put("PrcgPos/Cd", link.kind() == PreadviceLink.Kind.INFORMATION ? "INFO" : null)
          .id("Ref/SctiesSttlmTxId", link.reference());
    }
  }

  /** In an instruction, or in the details of a request to link or unlink. */
  static void links(ElementBuilder parent, Linkage linkage) {
    for (Link link : linkage.links()) {
      ElementBuilder element =
          parent
              .at("Lnkgs")
              .put("PrcgPos/Cd", link.position().code())
              .put("RefOwnr/AnyBIC", link.owner());
      if (link.folio() != null) {
        element.put("Ref/MktInfrstrctrTxId", link.folio());
      } else {
        element.id("Ref/SctiesSttlmTxId", link.reference());
      }
    }
    if (linkage.pool() != null) {
      parent
          .at("Lnkgs")
          .put("PrcgPos/Cd", Link.Position.WITH.code())
          .id("Ref/PoolId", linkage.pool().reference());
    }
  }

  /** A total needs the instruction's number beside it. */
  static void counts(ElementBuilder body, @Nullable Pool pool) {
    if (pool != null && pool.size() != null) {
      body.at("NbCounts/TtlNb")
          .put("CurInstrNb", count(requireNonNull(pool.number())))
          .put("TtlOfLkdInstrs", count(pool.size()));
    } else if (pool != null && pool.number() != null) {
      body.put("NbCounts/CurInstrNb", count(pool.number()));
    }
  }

  private static String count(int count) {
    return String.format(Locale.ROOT, "%03d", count);
  }

  /** The code is proprietary where this message's list lacks it. */
  private static void optOut(ElementBuilder parent, Terms terms) {
    if (terms.matching().optOut()) {
      TradeElements.code(parent.at("SttlmParams/SttlmTxCond"), MatchingFields.OPT_OUT);
    }
  }

  private static void indicator(ElementBuilder choice, Indicator indicator) {
    if (indicator.scheme() != null) {
      (choice.hasElement("Prtry") ? choice.at("Prtry") : choice)
          .put("Id", indicator.code())
          .id("Issr", indicator.scheme());
    } else if (choice.hasElement("Ind")) {
      choice.put("Ind", indicator.code().equals(CarriedElements.code(indicator.kind(), true)));
    } else {
      TradeElements.code(choice, CarriedElements.isoCode(indicator.code()));
    }
  }
}
