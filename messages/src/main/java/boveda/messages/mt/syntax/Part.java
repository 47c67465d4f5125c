package boveda.messages.mt.syntax;

/** What a piece of a field's value is. */
public enum Part {
  /** The data source scheme that makes a code proprietary. */
  SCHEME,
  /** Capital letters or digits, such as {@code UNIT} or {@code NEWM}. */
  CODE,
  /** The {@code N} of a negative number. */
  SIGN,
  CURRENCY,
  /** A number with a decimal comma. After a currency, an amount has that currency's decimals. */
  NUMBER,
  DATE,
  TIME,
  BIC,
  ISIN,
  REFERENCE,
  /** The party identifier that may come before a bank's BIC or name. */
  ACCOUNT,
  /** Free text, on one line or several. */
  TEXT,
  /** The field as a whole. */
  WHOLE
}
