package boveda.settlement.model;

/** Whether cash moves against the titles. */
public enum Payment {
  FREE,
  AGAINST
}
