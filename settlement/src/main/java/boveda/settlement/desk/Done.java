package boveda.settlement.desk;

/** A command that has no answer of its own was carried out. */
public record Done(String reference) implements Notice {}
