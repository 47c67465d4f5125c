package boveda.messages.mt.syntax;

/** A problem that has no reason code yet, since that depends on the message type. */
record Fault(
    int line, int column, int endColumn, String field, String value, String cause, Part part) {
  /** A fault that has a line but no place in it, such as a missing field. */
  static Fault absence(int line, String field, String cause) {
    return new Fault(line, 0, 0, field, "", cause, Part.WHOLE);
  }

  static Fault at(Line line, int from, int to, String field, String cause, Part part) {
    int column = line.column() + from;
    String value = line.text().substring(from, to);
    return new Fault(
        line.number(), column, column + Math.max(0, to - from - 1), field, value, cause, part);
  }
}
