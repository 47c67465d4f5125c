package boveda.settlement.desk;

import boveda.settlement.model.Party;
import java.util.function.Predicate;

/** Who may send a command. */
public enum Senders {
  ANYONE("a party", party -> true),
  MEMBERS("a member", Party::isMember),
  OPERATOR("the operator", Party.OPERATOR::equals),
  SPEI("SPEI", Party.SPEI::equals),
  CUSTODIAN("the custodian", Party.EUROCLEAR::equals),
  PRICES("a price vendor", Party.PRICES::equals);

  private final String who;

  @SuppressWarnings("ImmutableEnumChecker") // The predicates hold no state.
  private final Predicate<Party> test;

  Senders(String who, Predicate<Party> test) {
    this.who = who;
    this.test = test;
  }

  boolean include(Party party) {
    return test.test(party);
  }

  String who() {
    return who;
  }
}
