package boveda.adapters.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import boveda.adapters.store.backend.StoreFailure;
import boveda.adapters.store.mapping.ExpectedSchema;
import boveda.adapters.store.mapping.QueryColumns;
import boveda.adapters.store.mapping.Table;
import boveda.adapters.store.tables.Tables;
import boveda.settlement.corporate.election.BeneficialOwner;
import boveda.settlement.corporate.election.Choice;
import boveda.settlement.corporate.election.Election;
import boveda.settlement.corporate.election.ElectionDetails;
import boveda.settlement.corporate.election.ElectionText;
import boveda.settlement.desk.Outcome;
import boveda.settlement.desk.Reply;
import boveda.settlement.inbox.Arrival;
import boveda.settlement.inbox.Input;
import boveda.settlement.instruction.CarriedFields;
import boveda.settlement.instruction.Chain;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.CumEx;
import boveda.settlement.instruction.Indicator;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.InstructionState;
import boveda.settlement.instruction.MatchingFields;
import boveda.settlement.instruction.Pairing;
import boveda.settlement.instruction.Progress;
import boveda.settlement.instruction.Receipt;
import boveda.settlement.instruction.Route;
import boveda.settlement.instruction.SecurityId;
import boveda.settlement.instruction.SettlementParty;
import boveda.settlement.instruction.Status;
import boveda.settlement.instruction.Terms;
import boveda.settlement.ledger.Asset;
import boveda.settlement.ledger.Balance;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.ledger.NetPosting;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Party;
import boveda.settlement.model.Quantity;
import boveda.settlement.model.Standard;
import boveda.settlement.records.Counter;
import boveda.settlement.records.Savepoint;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What both kinds of database must do alike. */
abstract class StoreContract {
  /** New tables with nothing in them. */
  abstract Database fresh() throws IOException;

  /** The same database again. */
  abstract Database reopened();

  static Balance balance(String account, long amount) {
    return new Balance(new BalanceKey(new LedgerAccount(account), Asset.PESOS), amount);
  }

  @Test
  void theMigrationsGiveEachRowItsColumns() throws IOException {
    Database migrated = fresh();
    for (Table table : Tables.ALL) {

      List<String> actual =
          migrated.read(
              snapshot ->
                  snapshot
                      .sql()
                      .select("SELECT * FROM " + table.name())
                      .scanResultSet((rows, context) -> QueryColumns.of(rows.get()).names()));
      assertThat(actual)
          .as("the record calls for%n%s", ExpectedSchema.of(table))
          .containsExactlyInAnyOrderElementsOf(table.columnNames());
    }
  }

  /**
   * A read of a whole table writes the buffered rows, which moves the savepoints into the database.
   */
  @Test
  void savepointsUndoWhatFollowsThemWheneverTheRowsAreWritten() throws IOException {
    Random random = new Random(1);
    Deque<Savepoint> savepoints = new ArrayDeque<>();
    Deque<Map<String, Balance>> modelAtEach = new ArrayDeque<>();
    Map<String, Balance> model = new TreeMap<>();
    try (SqlRecords records = fresh().write()) {
      for (int i = 1; i <= 3000; i++) {
        int choice = random.nextInt(12);
        String account = "1400" + random.nextInt(5);
        if (choice < 2) {
          savepoints.push(records.savepoint());
          modelAtEach.push(new TreeMap<>(model));
        } else if (choice == 2 && !savepoints.isEmpty()) {
          savepoints.pop().release();
          modelAtEach.pop();
        } else if (choice < 5 && !savepoints.isEmpty()) {
          savepoints.pop().rollBack();
          model = modelAtEach.pop();
        } else if (choice == 5) {
          assertThat(records.open(Balance.class)).containsExactlyElementsOf(model.values());
        } else {
          Balance next = balance(account, random.nextBoolean() ? i : 0);
          records.put(next);
          model.compute(account, (unused, before) -> next.isOpen() ? next : null);
        }
        assertThat(records.find(Balance.class, balance(account, 0).key()))
            .isEqualTo(Optional.ofNullable(model.get(account)));
      }
    }
  }

  @Test
  void theVersionIsTheLastMigrations() throws IOException {
    assertThat(
            fresh()
                .<Integer>read(
                    snapshot ->
                        snapshot
                            .sql()
                            .select(
                                "SELECT MAX(CAST(version AS INTEGER)) FROM flyway_schema_history")
                            .mapTo(Integer.class)
                            .one()))
        .isEqualTo(Database.VERSION);
  }

  @Test
  void listsWithinListsComeBackAsTheyWerePut() throws IOException {
    BeneficialOwner owner =
        new BeneficialOwner(
            SettlementParty.named("Fondo Sur", null),
            null,
            List.of(new BeneficialOwner.Identifier(null, "TXID", "MX", "F1")),
            "MX",
            List.of("US", "CA"),
            Quantity.units(40),
            List.of(),
            List.of("signed"));
    Election election =
        new Election(
            new Election.Key(new Folio(1), new Folio(2)),
            "E1",
            new Reply(Channel.QUEUE, Standard.MT),
            new Choice(AccountId.of("140010001"), 1, "CASH", 40),
            true,
            null,
            Election.State.SENT,
            new ElectionDetails(
                List.of(owner), List.of(new ElectionText(ElectionText.Kind.CONTACT, "desk 4"))),
            null,
            null);
    try (SqlRecords records = fresh().write()) {
      records.put(election);
      records.commit();

      assertThat(records.open(Election.class)).containsExactly(election);
    }
  }

  @Test
  void aRowComesBackAsItWasPut() throws IOException {
    Terms terms =
        Terms.builder()
            .reference("Ñ-1")
            .movement(Movement.RECEIVE)
            .account("140010001")
            .security(SecurityId.of(Isin.of("US0378331005")))
            .quantity(new Quantity(Quantity.Kind.FACE_AMOUNT, new BigDecimal("1000.5")))
            .amount(Money.centavos(99_999_999_999_999L))
            .settlementDate(LocalDate.of(2026, 3, 2))
            .chain(
                new Chain(Bic.of("MGTCBEBE"), SettlementParty.coded("ECLR", "00012", null), null))
            .conditions(new Conditions(true, false, 1))
            .matching(new MatchingFields(CumEx.EX, true, "DEAL-9", null))
            .carried(
                new CarriedFields(
                    List.of(new Indicator(Indicator.Kind.STAMP_DUTY, "CRST", "GB0X")),
                    List.of(
                        SettlementParty.named("Peña \"A\"", null),
                        SettlementParty.of(Bic.of("FONDMXMM"), "7")),
                    List.of()))
            .build();
    Receipt receipt =
        new Receipt(
            MemberId.of("14001"),
            Route.CROSS_BORDER,
            null,
            new Reply(Channel.FOLDER, Standard.MX),
            LocalDateTime.of(2026, 3, 2, 9, 0),
            7);
    Instruction open =
        new Instruction(
            new Folio(1),
            receipt,
            terms,
            Progress.of(3),
            Pairing.NONE,
            InstructionState.open(Status.PENDING_FUNDING, Code.MONY.because("why")));
    Instruction finished =
        new Instruction(
            new Folio(2),
            receipt,
            terms,
            Progress.of(3),
            Pairing.NONE,
            new InstructionState(Status.SETTLED, null, true));
    Database database = fresh();
    try (SqlRecords records = database.write()) {
      records.put(open);
      records.put(finished);
      records.commit();
    }

    try (SqlRecords records = database.write()) {
      assertThat(records.open(Instruction.class)).containsExactly(open);
      assertThat(records.find(Instruction.class, new Folio(2))).contains(finished);
    }
  }

  @Test
  void theWriterSeesItsOwnPutsAndNobodyElseDoesUntilTheyAreCommitted() throws IOException {
    Database database = fresh();
    try (SqlRecords records = database.write()) {
      records.put(balance("14001", 1));
      records.put(balance("14002", 2));
      records.commit();
      records.put(balance("14001", 0));
      records.put(balance("14002", 3));

      assertThat(records.find(Balance.class, balance("14001", 0).key())).isEmpty();
      assertThat(records.open(Balance.class)).containsExactly(balance("14002", 3));
      assertThat(records.under(Balance.class, new LedgerAccount("14002")))
          .containsExactly(balance("14002", 3));
    }

    assertThat(database.<List<Balance>>read(snapshot -> snapshot.all(Balance.class)))
        .containsExactly(balance("14001", 1), balance("14002", 2));
  }

  @Test
  void aPostingCannotBeWrittenOver() throws IOException {
    try (SqlRecords records = fresh().write()) {
      records.put(new NetPosting(1, 1, balance("14001", 0).key(), 5));
      records.commit();
      records.put(new NetPosting(1, 1, balance("14001", 0).key(), 6));

      assertThatThrownBy(records::commit)
          .isInstanceOf(StoreFailure.class)
          .hasMessageContaining("net_posting");
    }
  }

  @Test
  void aDatabaseOfANewerVersionIsRefused() throws IOException {
    fresh()
        .visit(
            snapshot ->
                snapshot
                    .sql()
                    .execute(
                        "UPDATE flyway_schema_history SET version = '999' WHERE version = '1'"));

    assertThatThrownBy(this::reopened).hasMessageContaining("from a newer Boveda");
  }

  @Test
  void anyTextIsKeptAndCanBeLookedUp() throws IOException {
    List<Counter> odd =
        Stream.of("a\0b", "a?b", "a\uD800b", "a\uDC00b", "a␛0000b", "␛", "ñ😀")
            .map(name -> new Counter(name, 1))
            .toList();
    Database database = fresh();
    try (SqlRecords records = database.write()) {
      odd.forEach(records::put);
      records.commit();
      for (Counter counter : odd) {
        assertThat(records.find(Counter.class, counter.name())).contains(counter);
        assertThat(
                database.<List<Counter>>read(
                    snapshot -> snapshot.list(Counter.class, "WHERE name = ?", counter.name())))
            .containsExactly(counter);
      }
    }
  }

  @Test
  void rowsAreLoadedInTheOrderOfTheirKeysBytes() throws IOException {
    List<Counter> sorted =
        Stream.of("A-2", "A1", "B", "a", "a b", "ab", "z", "Ñ")
            .map(name -> new Counter(name, 1))
            .toList();
    try (SqlRecords records = fresh().write()) {
      Stream.of(5, 7, 3, 0, 6, 1, 4, 2).map(sorted::get).forEach(records::put);
      records.commit();
      assertThat(records.open(Counter.class)).isEqualTo(sorted);
    }
  }

  @Test
  void aReaderKeepsItsSnapshotWhileTheWriterCommits() throws IOException {
    Database database = fresh();
    try (SqlRecords records = database.write()) {
      records.put(balance("14001", 1));
      records.commit();
      database.visit(
          snapshot -> {
            assertThat(snapshot.all(Balance.class)).containsExactly(balance("14001", 1));
            records.put(balance("14001", 2));
            records.commit();
            assertThat(snapshot.all(Balance.class)).containsExactly(balance("14001", 1));
          });
      try (ScratchRecords dryRun = database.dryRun()) {
        assertThat(dryRun.open(Balance.class)).containsExactly(balance("14001", 2));
        dryRun.put(balance("14000", 7));
        assertThat(dryRun.open(Balance.class)).hasSize(2);
        Savepoint savepoint = dryRun.savepoint();
        dryRun.put(balance("14001", 0));
        assertThat(dryRun.open(Balance.class)).containsExactly(balance("14000", 7));
        assertThat(dryRun.find(Balance.class, balance("14001", 0).key())).isEmpty();
        // The writer would wait here if the dry run had written its row of the same key.
        records.put(balance("14001", 3));
        records.commit();
        savepoint.rollBack();
        assertThat(dryRun.open(Balance.class))
            .containsExactly(balance("14000", 7), balance("14001", 2));
        database.visit(
            snapshot ->
                assertThat(snapshot.all(Balance.class)).containsExactly(balance("14001", 3)));
      }
    }
  }

  @Test
  void theLatestDeliveriesAreFoundBehindAndWithinLongOnes() throws IOException {
    Party member = Party.of("14001");
    Database database = fresh();
    try (SqlRecords records = database.write()) {
      long id = 0;
      for (String run :
          "oldest 1 1, old 1 2, cut 1 40, within 1 1, cut 41 99, long 1 70, last 1 1"
              .split(", ", -1)) {
        String[] of = run.split(" ", -1);
        for (int ordinal = Integer.parseInt(of[1]); ordinal <= Integer.parseInt(of[2]); ordinal++) {
          for (Channel channel : List.of(Channel.QUEUE, Channel.FOLDER)) {
            Arrival arrival =
                new Arrival(member, channel, of[0], ordinal, "", 1, "MT540", null, "", null);
            records.put(
                new Input(
                    ++id,
                    LocalDateTime.of(2026, 3, 2, 9, 0),
                    arrival,
                    Outcome.of(Outcome.Verdict.ACCEPTED)));
          }
        }
      }
      records.commit();
    }

    assertThat(
            database.<Map<String, Integer>>read(
                books -> books.latestDeliveries(member, Channel.QUEUE, 5)))
        .isEqualTo(Map.of("last", 1, "long", 70, "cut", 99, "within", 1, "old", 2));
  }
}
