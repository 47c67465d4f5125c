package boveda.settlement.records;

/** The last number handed out in a series. */
public record Counter(String name, long last) implements Row<String> {
  @Override
  public String key() {
    return name;
  }
}
