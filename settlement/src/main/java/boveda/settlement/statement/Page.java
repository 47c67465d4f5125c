package boveda.settlement.statement;

import java.time.LocalDate;

/**
 * One message's place in a statement. A page holds few enough lines to fit FIN's 10,000 characters.
 *
 * @param account a securities account, or the member's CLABE for cash
 * @param statement the statement's number, which counts the operating days from 1
 * @param number from 1
 */
public record Page(String account, LocalDate date, int statement, int number, boolean last) {}
