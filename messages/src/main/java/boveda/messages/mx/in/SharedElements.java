package boveda.messages.mx.in;

import boveda.settlement.instruction.Chain;
import boveda.settlement.instruction.SecurityId;
import boveda.settlement.instruction.SettlementParty;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Digits;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Quantity;
import boveda.settlement.model.Ticker;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Currency;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The components that several messages share, as the model's values. */
final class SharedElements {
  private static final int MAX_DIGITS = 18;

  private SharedElements() {}

  /** A choice of Dt or DtTm. */
  static @Nullable LocalDate date(Node choice) {
    choice.at("DtTm").passOver("the time of day is not used");
    return choice.at("Dt").or(choice.at("DtTm")).date();
  }

  static @Nullable Money money(Node amount) {
    BigDecimal value = decimal(amount, 5);
    String code = amount.currencyCode();
    if (code == null) {
      return null;
    }
    Currency currency;
    try {
      currency = Money.currency(code);
    } catch (IllegalArgumentException e) {
      amount.reportCurrency(String.valueOf(e.getMessage()));
      return null;
    }
    return value == null ? null : amount.validated(() -> Money.of(currency, value));
  }

  /** A choice of Qty or OrgnlAndCurFace, of which the original face amount is what settles. */
  static @Nullable Quantity quantity(Node choice) {
    return unitsOrFaceAmount(choice.at("Qty").or(choice.at("OrgnlAndCurFace")));
  }

  /** An element with a Unit or a FaceAmt. */
  static @Nullable Quantity unitsOrFaceAmount(Node parent) {
    Node units = parent.at("Unit");
    Node given = units.or(parent.at("FaceAmt"));
    BigDecimal value = decimal(given, units.isPresent() ? 17 : 5);
    Quantity.Kind kind = units.isPresent() ? Quantity.Kind.UNITS : Quantity.Kind.FACE_AMOUNT;
    return value == null ? null : new Quantity(kind, value);
  }

  private static @Nullable BigDecimal decimal(Node node, int decimals) {
    BigDecimal value = node.number();
    if (value == null) {
      return null;
    }
    BigDecimal plain = value.stripTrailingZeros();
    if (value.signum() < 0) {
      node.report("cannot be negative");
    } else if (plain.scale() > decimals) {
      node.report("has too many decimals");
    } else if (plain.precision() - Math.min(0, plain.scale()) > MAX_DIGITS) {
      node.report("has more than " + MAX_DIGITS + " digits");
    } else {
      return value;
    }
    return null;
  }

  /** FinInstrmId: an ISIN, a Mexican name in OthrId, or both. */
  static @Nullable SecurityId security(Node id) {
    List<Node> names =
        id.all("OthrId").stream()
            .filter(other -> "MX".equals(other.at("Tp/Prtry").rawValue()))
            .toList();
    Ticker ticker = null;
    if (names.isEmpty()) {
      id.at("ISIN").required("missing: give an ISIN, or TV/EMISORA/SERIE in an OthrId of type MX");
    } else {
      names.get(0).at("Tp/Prtry").markUsed();
      ticker = names.get(0).at("Id").as(SharedElements::ticker);
      names.stream().skip(1).forEach(extra -> extra.report("only one OthrId may be of type MX"));
    }
    Isin isin = id.at("ISIN").as(Isin::of);
    return isin == null && ticker == null ? null : new SecurityId(isin, ticker);
  }

  private static Ticker ticker(String text) {
    String[] parts = text.split("/", -1);
    if (parts.length < 3 || parts.length > 4) {
      throw new IllegalArgumentException("expected TV/EMISORA/SERIE or TV/EMISORA/SERIE/CUPON");
    }
    return new Ticker(parts[0], parts[1], parts[2], parts.length == 4 ? parts[3] : null);
  }

  /** The other side's parties, and the place of settlement, which either side may name. */
  static @Nullable Chain chain(Node theirs, Node ours) {
    Node depository = theirs.at("Dpstry").or(ours.at("Dpstry"));
    Node placeId = depository.at("Id/AnyBIC");
    Bic place = placeId.required("missing: the place of settlement needs a BIC").as(Bic::of);
    SettlementParty agent = party(theirs.at("Pty1").required("missing: the counterparty's agent"));
    Deque<Node> furtherParties = new ArrayDeque<>(behindAgent(theirs));
    SettlementParty client = furtherParties.isEmpty() ? null : party(furtherParties.removeLast());
    SettlementParty custodian =
        furtherParties.isEmpty() ? null : party(furtherParties.removeLast());
    if (place == null || agent == null) {
      return null;
    }
    // The client is null here only if it is invalid, which has been reported. A custodian needs a
    // client.
    return new Chain(place, agent, client == null ? null : custodian, client);
  }

  /** The parties of the side that delivers, or of the side that receives. */
  static Node side(Node parent, Movement movement) {
    return parent.at(movement == Movement.DELIVER ? "DlvrgSttlmPties" : "RcvgSttlmPties");
  }

  /** A side's parties after its agent, of which the last buys or sells. */
  static List<Node> behindAgent(Node side) {
    return Stream.of("Pty2", "Pty3", "Pty4", "Pty5").map(side::at).filter(Node::isPresent).toList();
  }

  static @Nullable SettlementParty party(Node party) {
    return party(party.at("Id"), party.at("SfkpgAcct/Id").id());
  }

  /** A choice of AnyBIC, PrtryId or NmAndAdr. */
  static @Nullable SettlementParty party(Node id, @Nullable String account) {
    Bic bic = id.at("AnyBIC").as(Bic::of);
    String scheme = id.at("PrtryId/Issr").id();
    String code = id.at("PrtryId/Id").id();
    String name = id.at("NmAndAdr/Nm").text(350);
    if (bic != null) {
      return SettlementParty.of(bic, account);
    } else if (scheme != null && code != null) {
      return SettlementParty.coded(scheme, code, account);
    }
    return name == null ? null : SettlementParty.named(name, account);
  }

  /** PrtlSttlmInd. PARC and PARQ allow parts above a threshold, and there is none here. */
  static @Nullable Boolean partial(Node parent) {
    String code = parent.at("PrtlSttlmInd").code();
    if ("PARC".equals(code) || "PARQ".equals(code)) {
      parent.at("PrtlSttlmInd").passOver("parts are allowed, with no threshold");
    }
    return code == null ? null : !code.equals("NPAR");
  }

  static @Nullable Integer priority(Node parent) {
    return parent.at("Prty/Nmrc").as(SharedElements::priority);
  }

  private static Integer priority(String text) {
    if (!Digits.exactly(4, text) || text.equals("0000")) {
      throw new IllegalArgumentException("a priority is from 0001, the highest, to 9999");
    }
    return Integer.valueOf(text);
  }

  /** What the message that a request names stands for, in whatever version it is named. */
  static <T> @Nullable T messageType(Node name, Map<String, T> types, String expected) {
    String text = name.id();
    T type = text == null ? null : types.get(withoutVersion(text));
    if (text != null && type == null) {
      name.report(expected);
    }
    return type;
  }

  /** {@code semt.002} of {@code semt.002.001.12}. */
  static String withoutVersion(String name) {
    return name.replaceFirst("^([a-z]{4}\\.[0-9]{3})(\\.[0-9]{3}(\\.[0-9]{2})?)?$", "$1");
  }

  /** A folio that is not of our form is a plain reference, and is left unused. */
  static @Nullable Folio folio(Node id) {
    Folio folio = Optional.ofNullable(id.rawValue()).flatMap(Folio::parse).orElse(null);
    if (folio != null) {
      id.markUsed();
    }
    return folio;
  }
}
