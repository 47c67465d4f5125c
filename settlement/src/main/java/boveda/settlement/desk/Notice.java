package boveda.settlement.desk;

/** Something that the depository tells a party. One notice becomes one message. */
public interface Notice {}
