package boveda.adapters.portal.capture;

import static boveda.adapters.portal.capture.FormField.Kind.ACCOUNT;
import static boveda.adapters.portal.capture.FormField.Kind.DATE;
import static boveda.adapters.portal.capture.FormField.Kind.FLAG;
import static boveda.adapters.portal.capture.FormField.Kind.NUMBER;
import static boveda.adapters.portal.capture.FormField.Kind.SECURITY;
import static boveda.adapters.portal.capture.FormField.Kind.TEXT;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import boveda.adapters.portal.context.Access;
import boveda.adapters.views.Audience;
import boveda.messages.mx.MxInstructionWriter;
import boveda.settlement.foreign.ForeignRules;
import boveda.settlement.instruction.Chain;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.CumEx;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.MatchingFields;
import boveda.settlement.instruction.RepoTerms;
import boveda.settlement.instruction.SecurityId;
import boveda.settlement.instruction.SettlementParty;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Code;
import boveda.settlement.model.Isin;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Payment;
import boveda.settlement.model.Quantity;
import boveda.settlement.model.Ticker;
import boveda.settlement.model.Words;
import boveda.settlement.settings.Rules;
import boveda.settlement.settings.Settings;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The forms of new instructions, which become a sese.023 or a sese.033. */
public final class TradeForms {
  private final Submissions submissions;
  private final Settings settings;

  TradeForms(Submissions submissions) {
    this.submissions = submissions;
    settings = submissions.settings();
  }

  List<Form> all() {
    List<FormField> domestic =
        FormField.under(
            "counterparty",
            TEXT.required("counterpartyAccount", Code.SAFE, Code.ICAG),
            TEXT.optional(Replacements.REPLACES));
    List<FormField> repo =
        FormField.under(
            "repo",
            DATE.required("maturity", Code.TERM),
            NUMBER.optional("rate", Code.REPO),
            TEXT.optional("referenceRate"),
            NUMBER.optional("spread"));
    List<FormField> crossBorder =
        FormField.under(
            "counterparty",
            TEXT.required("place", Code.DEPT).withInitial(settings.get(ForeignRules.BIC).value()),
            TEXT.required("agent", Code.ICAG),
            TEXT.optional("agentAccount", Code.SAFE),
            TEXT.optional("client"),
            TEXT.optional("clientBic"),
            TEXT.optional("clientAccount", Code.SAFE),
            TEXT.optional("narrative"));
    return List.of(
        form("domestic-instruction", List.of(trade(false), domestic), this::domesticChain),
        form("repo-instruction", List.of(trade(false), domestic, repo), this::domesticChain),
        form(
            "cross-border-instruction", List.of(trade(true), crossBorder), this::crossBorderChain));
  }

  private Form form(
      String name, List<List<FormField>> groups, Function<FormValues, @Nullable Chain> chain) {
    List<FormField> conditions =
        FormField.under(
            "conditions",
            FLAG.optional("partial").withInitial("true"),
            FLAG.optional("held").withInitial("false"),
            NUMBER.optional("priority"));
    List<FormField> matching =
        FormField.under(
            "matching",
            FormField.oneOf("cumEx", false, CumEx.values()),
            FLAG.optional("optOut").withInitial("false"),
            TEXT.optional("commonReference", Code.IIND),
            TEXT.optional("uti"));
    return new Form(
        name,
        Access.capturing(Audience.MEMBERS),
        Form.Mode.TYPED,
        Stream.concat(groups.stream(), Stream.of(conditions, LinkFields.atEntry(), matching))
            .flatMap(List::stream)
            .toList(),
        submitted -> instruct(submitted, chain.apply(submitted)));
  }

  private static List<FormField> trade(boolean crossBorder) {
    return FormField.under(
            "trade",
            FormField.reference(),
            FormField.oneOf("movement", true, Movement.values()),
            FormField.oneOf("payment", true, Payment.values()).withInitial("against"),
            ACCOUNT.required("account", Code.SAFE),
            SECURITY.required("isin", Code.DSEC),
            NUMBER.required("titles", Code.DQUA),
            NUMBER.optional("amount", Code.DMON),
            TEXT.optional("currency", Code.NCRR),
            DATE.required("tradeDate", Code.DTRD),
            DATE.required("settlementDate", Code.DDAT, Code.LATE))
        .stream()
        .filter(field -> crossBorder || !field.name().equals("currency"))
        .toList();
  }

  private Draft instruct(FormValues submitted, @Nullable Chain chain) {
    submissions.sender(submitted);
    Movement movement = Movement.valueOf(submitted.required("movement").toUpperCase(Locale.ROOT));
    SecurityId security = submitted.read("isin", TradeForms::security);
    Quantity quantity =
        submitted.read("titles", text -> new Quantity(Quantity.Kind.UNITS, new BigDecimal(text)));
    Money amount = amount(submitted);
    RepoTerms repo = submitted.form().has("maturity") ? repo(submitted) : null;
    Conditions conditions = conditions(submitted);
    MatchingFields matching = matching(submitted);
    Linkage linkage = LinkFields.read(submitted);
    if (!submitted.isValid()) {
      return submitted.rejected();
    }
    Terms terms =
        Terms.builder()
            .reference(submitted.required(FormField.REFERENCE))
            .movement(movement)
            .account(submitted.required("account"))
            .transactionType(repo == null ? "TRAD" : RepoTerms.typeFor(movement))
            .security(requireNonNull(security))
            .quantity(requireNonNull(quantity))
            .amount(amount)
            .tradeDate(LocalDate.parse(submitted.required("tradeDate")))
            .settlementDate(LocalDate.parse(submitted.required("settlementDate")))
            .chain(requireNonNull(chain))
            .conditions(conditions)
            .narrative(submitted.text("narrative"))
            .repo(repo)
            .matching(matching)
            .build();
    if (submitted.text(Replacements.REPLACES) != null) {
      return Replacements.draft(submissions, submitted, terms, linkage);
    }
    MxInstructionWriter.uncarried(terms).forEach(loss -> submitted.addError("", "NARR", loss));
    return submissions.draft(
        submitted, () -> MxInstructionWriter.document(new Instruct(terms).with(linkage)));
  }

  private @Nullable Chain domesticChain(FormValues submitted) {
    return submitted.read(
        "counterpartyAccount",
        account ->
            new Chain(
                settings.get(Rules.DEPOSITORY_BIC),
                SettlementParty.coded(
                    SettlementParty.MEMBER_SCHEME, AccountId.of(account).member().value(), account),
                null));
  }

  private @Nullable Chain crossBorderChain(FormValues submitted) {
    Bic place = submitted.read("place", Bic::of);
    SettlementParty agent =
        submitted.read("agent", text -> agent(text, place, submitted.text("agentAccount")));
    Bic bic = submitted.read("clientBic", Bic::of);
    String name = submitted.text("client");
    String account = submitted.text("clientAccount");
    // Otherwise this form could take titles out of the vault, with no second person.
    if (place != null && place.sameInstitution(settings.get(Rules.DEPOSITORY_BIC))) {
      submitted.addError(
          "place", "DEPT", "that is the depository itself; use a domestic instruction");
    }
    if (name == null && account != null && submitted.text("clientBic") == null) {
      submitted.addError("client", "required", "an account needs its owner's name or BIC");
    }
    SettlementParty client =
        bic == null && name == null ? null : new SettlementParty(bic, null, null, name, account);
    return place == null || agent == null ? null : new Chain(place, agent, client);
  }

  private SettlementParty agent(String text, @Nullable Bic place, @Nullable String account) {
    String[] coded = text.split("/", 2);
    if (coded.length == 2 && !coded[0].isEmpty() && !coded[1].isEmpty()) {
      return SettlementParty.coded(coded[0], coded[1], account);
    }
    if (Bic.isWellFormed(text)) {
      return SettlementParty.of(Bic.of(text), account);
    }
    if (text.matches("[0-9]+")
        && place != null
        && place.sameInstitution(settings.get(ForeignRules.BIC))) {
      return SettlementParty.coded("ECLR", text, account);
    }
    throw new IllegalArgumentException(
        "expected a BIC, a number at Euroclear, or a scheme and a code such as CEDE/12345");
  }

  /** Reads an ISIN, or tipo de valor, emisora and serie with spaces between. */
  public static SecurityId security(String text) {
    String[] parts = text.split("\\s+", -1);
    return parts.length == 3
        ? new SecurityId(null, new Ticker(parts[0], parts[1], parts[2], null))
        : SecurityId.of(Isin.of(text));
  }

  /**
   * The payment type is a separate field, so that a forgotten amount never makes a free delivery.
   */
  private static @Nullable Money amount(FormValues submitted) {
    boolean free = submitted.required("payment").equals(Words.of(Payment.FREE));
    if (free != (submitted.text("amount") == null)) {
      submitted.addError(
          "amount",
          free ? "free" : "required",
          free ? "a free instruction has no amount" : "a value is needed");
    }
    if (!free && submitted.form().has("currency") && submitted.text("currency") == null) {
      submitted.addError("currency", "required", "a value is needed");
    }
    Currency currency =
        submitted.form().has("currency") ? submitted.read("currency", Money::currency) : Money.MXN;
    return currency == null
        ? null
        : submitted.read("amount", text -> CashForms.money(currency, text));
  }

  private static @Nullable RepoTerms repo(FormValues submitted) {
    try {
      return new RepoTerms(
          LocalDate.parse(submitted.required("maturity")),
          submitted.read("rate", BigDecimal::new),
          submitted.text("referenceRate"),
          submitted.read("spread", BigDecimal::new),
          null);
    } catch (IllegalArgumentException e) {
      submitted.addError("rate", "REPO", String.valueOf(e.getMessage()));
      return null;
    }
  }

  private static MatchingFields matching(FormValues submitted) {
    return new MatchingFields(
        submitted.read("cumEx", word -> CumEx.valueOf(word.toUpperCase(Locale.ROOT))),
        "true".equals(submitted.text("optOut")),
        submitted.text("commonReference"),
        submitted.read("uti", MatchingFields::requireUti));
  }

  private static Conditions conditions(FormValues submitted) {
    boolean held = "true".equals(submitted.text("held"));
    Boolean partial = submitted.read("partial", Boolean::valueOf);
    Conditions chosen =
        submitted.read(
            "priority",
            text ->
                new Conditions(
                    held, partial, text.matches("[0-9]{1,4}") ? Integer.parseInt(text) : 0));
    return requireNonNullElse(chosen, new Conditions(held, partial, Conditions.NORMAL_PRIORITY));
  }
}
