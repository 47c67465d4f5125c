package boveda.messages.reading;

/**
 * How much input is taken. Past a limit the input is refused without being held in memory.
 *
 * @param messageChars the characters of one message
 * @param nesting the depth of XML elements, FIN sequences or JSON values
 * @param fileBytes the bytes of one file or queue message
 */
public record Limits(int messageChars, int nesting, long fileBytes) {
  public static final Limits DEFAULT = new Limits(1_000_000, 64, 256L * 1024 * 1024);
}
