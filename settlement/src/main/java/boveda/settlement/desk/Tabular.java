package boveda.settlement.desk;

import boveda.settlement.model.Report;

/** A report sent to a party. */
public record Tabular(Report report) implements Notice {}
