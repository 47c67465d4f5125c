package boveda.settlement.market;

import boveda.settlement.desk.Command;

/** The operator declares a date a business day or a holiday. */
public record PutCalendarDay(String reference, String by, CalendarDay day) implements Command {}
