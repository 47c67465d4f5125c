package boveda.settlement.model;

/** Where the messages go that are meant for a party's queue, unprompted ones above all. */
public enum OutputChannel {
  QUEUE(Channel.QUEUE),
  /** The party has no queue, and gets them in its drop folder. */
  FOLDER(Channel.FOLDER),
  /** The party has no queue, and fetches them over HTTP. */
  OUTBOX(Channel.HTTP);

  private final Channel channel;

  OutputChannel(Channel channel) {
    this.channel = channel;
  }

  /** The channel of a message that would otherwise go by this one. */
  public Channel inPlaceOf(Channel usual) {
    return usual == Channel.QUEUE ? channel : usual;
  }
}
