package boveda.settlement.whatif;

import boveda.settlement.domestic.Debt;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.model.Reason;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run of the cycle did before it was undone.
 *
 * @param results one for each deal that was watched, in the same order
 * @param balances the closing balances that those deals draw on or add to
 * @param unpaid the bank paper that was still due at the end
 */
record Trial(List<Result> results, Map<BalanceKey, Long> balances, List<Debt> unpaid) {
  /** What settled of one deal, and the reasons that its sides were left with. */
  record Result(long titles, long centavos, @Nullable Reason sellers, @Nullable Reason buyers) {}

  long balance(BalanceKey balanceKey) {
    return balances.getOrDefault(balanceKey, 0L);
  }

  BigDecimal value() {
    return Pesos.sum(results, Result::centavos);
  }
}
