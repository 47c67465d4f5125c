package boveda.settlement.desk;

/** One message, read: a command under its header. */
public record Submission(Header header, Command command) {}
