package boveda.settlement.cash;

/** The Banco de México system that pesos enter or leave by. */
public enum Rail {
  SPEI,
  SIAC
}
