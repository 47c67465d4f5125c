package boveda.routes.crash;

import java.util.List;

/** When a round kills the gateway: by the clock, or as a thread enters one of some methods. */
enum KillPoint {
  /** Some time after it is ready, with no debugger. */
  UNDER_LOAD(0),
  /** Some time before it is ready, with no debugger. */
  STARTING(0),
  /** While it reloads the broker's journal or the books. */
  RECOVERY(
      1,
      "org.apache.activemq.artemis.core.server.impl.PostOfficeJournalLoader#handleAddMessage",
      "boveda.settlement.engine.DomesticServices#<init>",
      "boveda.settlement.engine.Engine#step"),
  /** A cycle has booked its trades in memory, and is writing their confirmations. */
  MID_CYCLE(30, "boveda.settlement.domestic.NetSettlement#report"),
  MID_CLOSE(
      1,
      "boveda.settlement.domestic.DomesticClose#report",
      "boveda.settlement.domestic.DomesticClose#cancel",
      "boveda.settlement.cash.Sweep#run",
      "boveda.settlement.statement.HoldingsStatements#send",
      "boveda.settlement.statement.Statements#sendMovements"),
  /** An input is committed, and its channel has not been told. */
  BEFORE_ACKNOWLEDGING(
      20,
      "boveda.adapters.broker.QueueFeed#acknowledge",
      "boveda.adapters.dropfolder.FolderFeed#acknowledge"),
  /** A channel has messages that the outbox still holds as unsent. */
  BEFORE_MARKING_SENT(40, "boveda.routes.gateway.OutboxDispatch$Pass#acknowledge"),
  /** An SFTP upload is arriving, is being made durable, or is durable and not yet confirmed. */
  MID_UPLOAD(
      30,
      "boveda.adapters.sftp.UploadHandle#write",
      "boveda.adapters.sftp.PartyFiles#publish",
      "boveda.adapters.dropfolder.DropFolder#move",
      "boveda.adapters.sftp.PartySession#remember"),
  /**
   * Posted messages are booked and not committed, or committed and not answered; or an outbox is
   * being read.
   */
  MID_CALL(
      8,
      "boveda.routes.portal.PortalWriter$WriterAdapter#log",
      "boveda.adapters.portal.messages.PostedMessages#answer",
      "boveda.adapters.portal.messages.PartyOutbox#read"),
  /** A dropped file is being claimed, or an outbound one written. */
  MID_FILE(
      100,
      "boveda.adapters.dropfolder.DropFolder#sync",
      "boveda.adapters.dropfolder.DropFolder#write");

  /** The kill comes at one of so many first calls. */
  final int calls;

  final List<String> methods;

  KillPoint(int calls, String... methods) {
    this.calls = calls;
    this.methods = List.of(methods);
  }
}
