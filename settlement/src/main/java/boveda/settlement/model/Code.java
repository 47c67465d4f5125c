package boveda.settlement.model;

/** The ISO reason codes that the depository gives. */
public enum Code {
  /** The account is wrong, or is not the sender's. */
  SAFE,
  /** The security. */
  DSEC,
  /** The quantity. */
  DQUA,
  /** The amount. */
  DMON,
  /** The settlement date. */
  DDAT,
  /** The trade date. */
  DTRD,
  /** The counterparty's agent. */
  ICAG,
  /** The place of settlement. */
  DEPT,
  /** The currency. */
  NCRR,
  /** The type of transaction. */
  SETR,
  /** The reference is in use, or is not one. */
  REFE,
  /** After the cut-off. */
  LATE,
  /** No counterpart. */
  CMIS,
  /** Both sides deliver, or both receive. */
  DELN,
  /** One side is free and the other against payment. */
  FRAP,
  /** A repo's rate, reference rate or spread. */
  REPO,
  /** A repo's maturity. */
  TERM,
  /** Cum or ex. */
  DCMX,
  /** The opt-out of market claims. */
  DMCT,
  /** The common reference, or the UTI. */
  IIND,
  /** You lack titles. */
  LACK,
  /** The counterparty lacks titles. */
  CLAC,
  /** You lack cash. */
  MONY,
  /** The counterparty lacks cash. */
  CMON,
  /** Your instruction is on hold. */
  PREA,
  /** The counterparty's instruction is on hold. */
  PRCY,
  /** Both instructions are on hold. */
  BOTH,
  /** Your instruction is released in part, and the rest is on hold. */
  PREL,
  /** It waits for a linked instruction. */
  LINK,
  /** Its pool is incomplete. */
  INBC,
  /** The link cannot be kept. */
  INVL,
  /** The settlement date has not come. */
  FUTU,
  /** The security is not registered yet. */
  NEWI,
  /** The titles have not reached the vault. */
  AWSH,
  /** The depository has stopped settlement. */
  PRSY,
  /** You are suspended. */
  BLOC,
  /** The counterparty is suspended. */
  CPEC,
  /** Cancelled by you. */
  CANI,
  /** Cancelled by the system. */
  CANS,
  /** Already settled. */
  DSET,
  /** Already cancelled. */
  DCAN,
  /** The cancellation awaits the counterparty. */
  CONF,
  /** No instruction has that reference. */
  NRGN,
  /** Any other cause, given in the text. ISO 20022 calls it OTHR. */
  NARR,
  /** Payment: the account number is wrong. */
  AC01,
  /** Payment: the account is closed. */
  AC04,
  /** Payment: the account is blocked. */
  AC06,
  /** Payment: not allowed, for this sender or for now. */
  AG01,
  /** Payment: the currency is not allowed. */
  AM03,
  /** Payment: not enough cash. */
  AM04,
  /** Payment: a duplicate. */
  AM05,
  /** Payment: the amount is not valid. */
  AM12,
  /** Payment: the date is not valid. */
  DT01,
  /** Payment: the bank is not known. */
  RC01,
  /** Payment: after the cut-off. */
  TM01;

  public Reason because(String text) {
    return new Reason(name(), text);
  }
}
