package boveda.settlement.engine;

import boveda.settlement.access.Credential;
import boveda.settlement.custody.layout.LayoutFiles;
import boveda.settlement.cycle.Planner;
import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Change;
import boveda.settlement.desk.CommandDispatcher;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Malformed;
import boveda.settlement.desk.Outbox;
import boveda.settlement.desk.Outcome;
import boveda.settlement.desk.Reply;
import boveda.settlement.desk.Submission;
import boveda.settlement.desk.Tabular;
import boveda.settlement.desk.Unreadable;
import boveda.settlement.inbox.Arrival;
import boveda.settlement.inbox.Input;
import boveda.settlement.instruction.InstructionHandler;
import boveda.settlement.ledger.Asset;
import boveda.settlement.ledger.Cause;
import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.ledger.Side;
import boveda.settlement.ledger.Transfer;
import boveda.settlement.market.Holding;
import boveda.settlement.market.MarketData;
import boveda.settlement.market.Security;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Party;
import boveda.settlement.model.Report;
import boveda.settlement.model.Standard;
import boveda.settlement.query.Answer;
import boveda.settlement.query.Query;
import boveda.settlement.records.FaultListener;
import boveda.settlement.records.Records;
import boveda.settlement.records.Savepoint;
import boveda.settlement.repo.margin.Shock;
import boveda.settlement.settings.Settings;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The depository's rules engine. The same rows, inputs and times always give the same rows and
 * messages.
 *
 * <p>One thread may use it. If a call throws, or its rows are not committed, the engine is to be
 * thrown away and built again on the committed rows.
 */
public final class Engine {
  private static final String UNREAD_REMEDY =
      "; ask the custodian, use book-settlement, book-correction or end-order if anything moved or ended, then resolve-exception";

  private final CoreServices core;
  private final DomesticServices domestic;
  private final RepoServices repo;
  private final LayoutFiles layoutFiles;
  private final InstructionHandler instructionHandler;
  private final Context context;

  private final CommandDispatcher dispatcher;
  private final Timers timers;
  private final FaultListener faults;
  private final WhatIfServices whatIfs;

  /** An engine that throws its internal errors, for tools and tests. */
  public Engine(Settings settings, Records records, Outbox outbox, Planner planner) {
    this(settings, records, outbox, planner, FaultListener.THROWING);
  }

  /** An engine that parks an input, or sets aside timed work, on an internal error, and goes on. */
  public Engine(
      Settings settings, Records records, Outbox outbox, Planner planner, FaultListener faults) {
    this.faults = faults;
    Services services = new Services(settings, records, outbox, planner, faults);
    DaySteps steps = new DaySteps(services);
    timers = new Timers(services);
    SetAsideWork setAside = new SetAsideWork(services, steps, timers);
    FollowUps.declare(services, steps, setAside);
    core = services.core;
    domestic = services.domestic;
    repo = services.repo;
    layoutFiles = services.crossBorder.layoutFiles;
    instructionHandler = services.instructionHandler;
    context = core.context;
    dispatcher = new CommandDispatcher(context, core.market, Commands.of(services, setAside));
    whatIfs = new WhatIfServices(services, planner, this::dryRun, this::settleWaitingTransfers);
  }

  /** Fills an empty depository with its reference data and opening holdings. */
  public void initialise(MarketData data) {
    data.members().forEach(core.market::put);
    data.accounts().forEach(core.market::put);
    data.securities().forEach(core.market::put);
    data.calendar().forEach(core.day.calendar()::put);
    data.overnightRates().forEach(core.rates::put);
    data.exchangeRates().forEach(core.rates::put);
    data.agreements().forEach(repo.agreements::put);
    data.haircuts().forEach(repo.haircuts::put);
    for (Holding holding : data.positions()) {
      boolean local =
          core.market.security(holding.isin()).orElseThrow().vault() == Security.Vault.LOCAL;
      Side from =
          new Side(local ? LedgerAccount.VAULT : LedgerAccount.OMNIBUS, Folio.NONE, "OPENING");
      if (holding.quantity() > 0) {
        core.ledger.book(
            Cause.OPENING,
            new Transfer(
                from,
                from.in(LedgerAccount.of(holding.account())),
                Asset.of(holding.isin()),
                holding.quantity()));
      }
    }
  }

  public LocalDateTime now() {
    return context.clock().now();
  }

  /** The id of the latest letter in the outbox. */
  public long lastLetter() {
    return context.notifier().lastId();
  }

  /** The parties that may send. */
  public List<Party> parties() {
    return Stream.concat(
            core.market.members().stream().map(member -> Party.of(member.id())),
            Party.SERVICES.stream())
        .toList();
  }

  /** When the day in progress closes; empty while none is. */
  public Optional<LocalDateTime> closesAt() {
    OperatingDay day = core.day;
    return day.hasStarted() && day.isLinkOpen()
        ? Optional.of(day.date().atTime(day.closes()))
        : Optional.empty();
  }

  /** Whether {@link #step} has work to do by this time. */
  public boolean hasWorkBy(LocalDateTime time) {
    return !core.day.hasStarted() || timers.anyDueBy(time);
  }

  /**
   * Runs the next timer that is due by this time, at that timer's own time. Call it until it
   * returns false, and process the waiting inputs after each call. The clock then shows the given
   * time.
   */
  public boolean step(LocalDateTime time) {
    startIfNew(time);
    boolean fired = timers.fireNext(time);
    settleWaitingTransfers();
    return fired;
  }

  /** Gives a depository that has never run its clock and its first day. It runs no timed work. */
  public void startIfNew(LocalDateTime time) {
    if (!core.day.hasStarted()) {
      context.clock().advanceTo(time);
      core.day.start();
    }
  }

  /** Processes a message now, and stores it with its outcome. */
  public Input receive(Arrival arrival, Submission submission) {
    return process(core.inbox.nextId(), now(), arrival, submission);
  }

  /** Stores a message that an internal error kept from being processed. */
  public Input park(Arrival arrival, String fault) {
    return park(
        new Input(core.inbox.nextId(), now(), arrival, Outcome.of(Outcome.Verdict.PARKED)), fault);
  }

  /** The next stored input to process again, after an opening or the operator's retry. */
  public Optional<Input> nextWaiting() {
    return core.inbox.nextToTry();
  }

  public Input processAgain(Input input, Submission submission) {
    core.exceptions.retried(input.id());
    return process(input.id(), input.receivedAt(), input.arrival(), submission);
  }

  public Input park(Input input, String fault) {
    core.exceptions.raise("parked", input.id(), fault);
    return store(
        new Input(
            input.id(),
            input.receivedAt(),
            input.arrival(),
            new Outcome(Outcome.Verdict.PARKED, Code.NARR.because(fault))));
  }

  /** Whether any request awaits {@link #answer}. */
  public boolean hasQueries() {
    return core.queries.anyWaits();
  }

  /** Numbers and sends what was read for a request, unless it has had its answer. */
  public void answer(Query query, Answer answer) {
    context
        .records()
        .attempt(() -> core.queries.answer(query, answer))
        .ifPresent(
            fault -> {
              faults.faulted("request " + query.id(), fault);
              fail(query, fault);
            });
  }

  /** Refuses a request that an internal error kept from being answered, and tells the operator. */
  public void fail(Query query, Throwable fault) {
    core.exceptions.raiseOnce(
        "request",
        "request " + query.reference() + " of " + query.party() + " was not answered: " + fault);
    core.queries.answer(
        query,
        Answer.refusing(
            query,
            List.of(
                Code.NARR.because(
                    "a fault of the gateway's kept this from being answered; the operator has been told"))));
  }

  /** Sends a party a report that the gateway has made. */
  public void send(Party recipient, Channel channel, Report report) {
    context.notifier().send(recipient, new Reply(channel, Standard.JSON), new Tabular(report));
  }

  /** The next morning's margin calls if prices moved. It changes nothing. */
  public Report whatIf(Shock shock) {
    return repo.whatIf.under(shock, null);
  }

  /** What else would fail in the next cycle if the member did. It changes nothing. */
  public List<Report> whatIfDefault(MemberId member) {
    return whatIfs.failure.of(member);
  }

  /** The same in brief for every member, the most harmful first. */
  public Report rankDefaults() {
    return whatIfs.failure.ranking();
  }

  /** What a deposit would settle of the member's own queue. It changes nothing. */
  public List<Report> whatIfDeposit(MemberId member, Money deposit) {
    return whatIfs.deposit.of(member, deposit);
  }

  /** Updates the stored credentials from the complete current list. */
  public void updateCredentials(List<Credential> credentials) {
    core.credentials.update(credentials);
  }

  /** Adds to the audit trail something that a person did at the gateway. */
  public void log(String author, String reference, String subject, String was, String became) {
    Change.log(context, author, reference, subject, was, became);
  }

  /** Puts a fault that the gateway has met on the exceptions list. */
  public void raise(String subject, String detail) {
    core.exceptions.raiseOnce(subject, detail);
  }

  /** Runs the work and then undoes it, in the rows, the outbox and memory. */
  public void dryRun(Runnable work) {
    Savepoint savepoint = context.records().savepoint();
    work.run();
    savepoint.rollBack();
  }

  private Input process(long id, LocalDateTime receivedAt, Arrival arrival, Submission submission) {
    List<Input> stored = new ArrayList<>(1);
    Optional<Throwable> fault =
        context.records().attempt(() -> stored.add(dispatch(id, receivedAt, arrival, submission)));
    if (fault.isEmpty()) {
      return stored.get(0);
    }
    faults.faulted("input " + id, fault.get());
    return park(
        new Input(id, receivedAt, arrival, Outcome.of(Outcome.Verdict.PARKED)),
        "a fault of the gateway's: " + fault.get());
  }

  private Input dispatch(
      long id, LocalDateTime receivedAt, Arrival arrival, Submission submission) {
    Party sender = arrival.party();
    String fault = arrival.signatureFault();
    Outcome outcome =
        fault == null
            ? judge(id, receivedAt, arrival, submission)
            : dispatcher.refuseUnauthenticated(
                sender, arrival.channel(), id, receivedAt, submission, fault);
    if (outcome.verdict() == Outcome.Verdict.ACCEPTED) {
      submission
          .unread()
          .forEach(
              content ->
                  core.exceptions.raiseOnce(
                      sender.name(),
                      id,
                      arrival.type() + ": " + content + "; the rest is booked" + UNREAD_REMEDY));
      settleWaitingTransfers();
      domestic.cycles.markPending();
    } else if (outcome.reason() != null
        && outcome.verdict() != Outcome.Verdict.DUPLICATE
        && (sender.equals(Party.SPEI) || sender.equals(Party.EUROCLEAR))) {
      boolean unreadable =
          submission.command() instanceof Malformed || submission.command() instanceof Unreadable;
      // SPEI and the custodian report what has already happened, so the operator must review any
      // message of theirs that is not booked.
      core.exceptions.raise(
          sender.name(),
          id,
          arrival.type()
              + ": "
              + outcome.reason().text()
              + (unreadable && sender.equals(Party.EUROCLEAR) ? UNREAD_REMEDY : ""));
    }
    return store(new Input(id, receivedAt, arrival, outcome));
  }

  private Outcome judge(long id, LocalDateTime receivedAt, Arrival arrival, Submission submission) {
    Function<Submission, Outcome> receive =
        one -> dispatcher.receive(arrival.party(), arrival.channel(), id, receivedAt, one);
    return arrival.type().equals(LayoutFiles.TYPE) && submission.command().reference() != null
        ? layoutFiles.process(arrival.party(), submission, receive)
        : receive.apply(submission);
  }

  private Input store(Input input) {
    core.inbox.store(input);
    return input;
  }

  private void settleWaitingTransfers() {
    if (domestic.gross.hasCredits() || core.links.needReview()) {
      context
          .isolation()
          .run(
              "settle-credited-transfers",
              () -> domestic.gross.settleWaiting(instructionHandler::reviewLinks));
    }
  }
}
