package boveda.messages.writing;

/**
 * A message ready to send.
 *
 * @param type such as {@code MT548}, {@code sese.024}, {@code NAK} or {@code orden_transferencia}
 * @param extension {@code fin}, {@code xml}, {@code json} or {@code csv}
 */
public record Written(String type, String extension, String text) {}
