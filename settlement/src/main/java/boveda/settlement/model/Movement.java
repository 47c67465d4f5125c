package boveda.settlement.model;

/** Which way the titles go, as the account's owner sees it. */
public enum Movement {
  RECEIVE,
  DELIVER;

  public Movement opposite() {
    return this == RECEIVE ? DELIVER : RECEIVE;
  }
}
