package boveda.messages.mt.syntax;

/**
 * A line of the text block as it was written, without the blanks at its end.
 *
 * @param column where it starts, which is 1 unless it shares a line with a header
 */
record Line(int number, int column, String text) {}
