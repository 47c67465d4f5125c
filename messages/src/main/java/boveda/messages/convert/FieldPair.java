package boveda.messages.convert;

import java.util.Locale;

/**
 * One value's place in both standards.
 *
 * @param sequence such as {@code GENL/LINK}
 * @param tag such as {@code 98A}; its other options are read too
 * @param element its path below the element that Document holds
 */
record FieldPair(
    String sequence, String tag, String qualifier, String element, Form form, Need need) {
  /** How a value is written. */
  enum Form {
    REFERENCE,
    UTI,
    ACCOUNT,
    NARRATIVE,
    DATE,
    SECURITY,
    QUANTITY,
    AMOUNT,
    CODE,
    /** The type of transaction, where FIN demands it and ISO 20022 has no element for it. */
    ASSUMED,
    /** The element is the parent of both sides' parties. */
    PARTIES,
    STATUSES
  }

  /** Which standards demand it. */
  enum Need {
    NONE,
    FIN,
    BOTH
  }

  /** From a row such as {@code TRADDET/98A::SETT TradDtls/SttlmDt/Dt date both}. */
  static FieldPair of(String row) {
    String[] cells = row.split(" +", -1);
    int slash = cells[0].lastIndexOf('/');
    String[] field = cells[0].substring(slash + 1).split("::", -1);
    return new FieldPair(
        cells[0].substring(0, slash),
        field[0],
        field.length > 1 ? field[1] : "",
        cells[1].equals(".") ? "" : cells[1],
        Form.valueOf(cells[2].toUpperCase(Locale.ROOT)),
        cells.length > 3 ? Need.valueOf(cells[3].toUpperCase(Locale.ROOT)) : Need.NONE);
  }

  /** As in {@code 98A::SETT}. */
  String field() {
    return qualifier.isEmpty() ? tag : tag + "::" + qualifier;
  }

  /** The same reference, in the choice that needs no direction. */
  FieldPair withoutDirection() {
    return new FieldPair(
        sequence,
        tag,
        qualifier,
        element.replace("SctiesSttlmTxId/TxId", "OthrTxId/Id"),
        form,
        need);
  }

  /** Whether it is in the optional details of a status, which go whole or not at all. */
  boolean isDetail() {
    return sequence.startsWith("SETTRAN");
  }
}
