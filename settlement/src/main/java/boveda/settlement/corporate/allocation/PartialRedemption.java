package boveda.settlement.corporate.allocation;

import static java.util.Objects.requireNonNull;

import boveda.settlement.model.AccountId;
import boveda.settlement.model.MemberId;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Chooses the titles to redeem when not all are. */
public final class PartialRedemption {
  private PartialRedemption() {}

  /**
   * The issuer's third-party accounts go first. The rest is shared among members, with leftovers by
   * largest fraction, larger position and lowest number, and then in the same way among each
   * member's accounts.
   */
  public static SortedMap<AccountId, Long> choose(
      long titles, Map<AccountId, Long> positions, Predicate<AccountId> issuersClients) {
    Map<AccountId, Long> first = new TreeMap<>();
    Map<MemberId, Map<AccountId, Long>> others = new TreeMap<>();
    positions.forEach(
        (account, held) ->
            (issuersClients.test(account)
                    ? first
                    : others.computeIfAbsent(account.member(), unused -> new TreeMap<>()))
                .put(account, held));
    long ofFirst = Math.min(titles, ProRata.sum(first));
    SortedMap<AccountId, Long> chosen = ProRata.share(ofFirst, first);
    Map<MemberId, Long> ofMembers = new TreeMap<>();
    others.forEach((member, accounts) -> ofMembers.put(member, ProRata.sum(accounts)));
    ProRata.share(titles - ofFirst, ofMembers)
        .forEach(
            (member, share) ->
                chosen.putAll(ProRata.share(share, requireNonNull(others.get(member)))));
    return chosen;
  }
}
