package boveda.settlement.custody;

import boveda.settlement.desk.Command;

/**
 * The operator replaces what is special about a security abroad. It applies to new instructions.
 */
public record PutTreatment(String reference, String by, Treatment treatment) implements Command {}
