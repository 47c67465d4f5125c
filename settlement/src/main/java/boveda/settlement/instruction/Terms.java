package boveda.settlement.instruction;

import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Payment;
import boveda.settlement.model.Quantity;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A settlement instruction as its sender gave it, whatever the format. Nothing here has been
 * checked against the market.
 *
 * @param reference the sender's, of up to 35 characters
 * @param account the sender's safekeeping account
 * @param transactionType the four-letter ISO type, such as {@code TRAD}
 * @param amount what the receiver pays; null when free of payment
 * @param narrative special instructions, passed on to the custodian
 * @param repo null unless it is a leg of a repo
 */
public record Terms(
    String reference,
    Movement movement,
    String account,
    String transactionType,
    SecurityId security,
    Quantity quantity,
    @Nullable Money amount,
    @Nullable LocalDate tradeDate,
    LocalDate settlementDate,
    Chain chain,
    Conditions conditions,
    @Nullable String narrative,
    @Nullable RepoTerms repo) {
  /** An instruction that is no repo. */
  public Terms(
      String reference,
      Movement movement,
      String account,
      String transactionType,
      SecurityId security,
      Quantity quantity,
      @Nullable Money amount,
      @Nullable LocalDate tradeDate,
      LocalDate settlementDate,
      Chain chain,
      Conditions conditions,
      @Nullable String narrative) {
    this(
        reference,
        movement,
        account,
        transactionType,
        security,
        quantity,
        amount,
        tradeDate,
        settlementDate,
        chain,
        conditions,
        narrative,
        null);
  }

  public Payment payment() {
    return amount == null ? Payment.FREE : Payment.AGAINST;
  }

  public Terms with(Conditions other) {
    return new Terms(
        reference,
        movement,
        account,
        transactionType,
        security,
        quantity,
        amount,
        tradeDate,
        settlementDate,
        chain,
        other,
        narrative,
        repo);
  }

  public Terms with(SecurityId other) {
    return new Terms(
        reference,
        movement,
        account,
        transactionType,
        other,
        quantity,
        amount,
        tradeDate,
        settlementDate,
        chain,
        conditions,
        narrative,
        repo);
  }

  public Terms with(RepoTerms other) {
    return new Terms(
        reference,
        movement,
        account,
        transactionType,
        security,
        quantity,
        amount,
        tradeDate,
        settlementDate,
        chain,
        conditions,
        narrative,
        other);
  }

  /** The same trade as the owner of another account sees it or would instruct it. */
  public Terms seenFrom(
      String otherReference, Movement otherMovement, String otherAccount, Chain otherChain) {
    return new Terms(
        otherReference,
        otherMovement,
        otherAccount,
        repo == null ? transactionType : RepoTerms.typeFor(otherMovement),
        security,
        quantity,
        amount,
        tradeDate,
        settlementDate,
        otherChain,
        conditions,
        null,
        repo);
  }
}
