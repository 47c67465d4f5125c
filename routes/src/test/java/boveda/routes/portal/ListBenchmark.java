package boveda.routes.portal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.store.Database;
import boveda.adapters.users.Role;
import boveda.routes.home.TemporaryFolder;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/**
 * Times pages over HTTP on a million instructions, which are copies of two real ones, with an input
 * and an output each and the two million postings of their trades. One member has half of them, and
 * one in twenty is still in the queue.
 */
public final class ListBenchmark {
  private static final int INSTRUCTIONS = 1_000_000;
  private static final int RUNS = 5;
  private static final String[] SMALL = {"titles", "1", "amount", "10.00"};

  private ListBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    try (TemporaryFolder scratch = TemporaryFolder.create();
        ServedPortal served = new ServedPortal(scratch.folder(), "2026-03-02T09:00")) {
      Client cedro = served.user("cedro", "14001", Role.CLERK);
      Client ceiba = served.user("ceiba", "14002", Role.CLERK);
      Client operator = served.user("desk", "operator", Role.CLERK);
      cedro.command(
          "domestic-instruction", ServedPortal.trade("OLDEST", "deliver", "partial", "false"));
      JsonNode purchase =
          ceiba.command("domestic-instruction", ServedPortal.trade("OLDEST", "receive"));
      served.deposit("902180000000140027", "10.00");
      cedro.command("domestic-instruction", ServedPortal.trade("PAID", "deliver", SMALL));
      ceiba.command("domestic-instruction", ServedPortal.trade("PAID", "receive", SMALL));
      served.at("2026-03-02T09:03");
      served.messageTypesSentTo("14001");
      copyTrades(served.context.database());
      String deep = Base64.getUrlEncoder().encodeToString("n1000".getBytes(UTF_8));
      for (String path :
          List.of(
              "/",
              "/instructions",
              "/instructions?after=" + deep,
              "/instructions?status=pending-settlement",
              "/instructions?status=cancelled",
              "/instructions?reference=OLDEST",
              "/instructions?isin=GB000MUE0047&from=2026-03-01",
              "/instructions/" + purchase.get("folio").asText(),
              "/instructions?q=oldest",
              "/instructions?q=encino",
              "/instructions?q=pagare",
              "/instructions?sort=-amount",
              "/alleged",
              "/positions",
              "/movements",
              "/movements?after=" + deep,
              "/movements?from=2026-03-02",
              "/messages",
              "/messages?q=oldest",
              "/sent",
              "/statements",
              "/search?q=oldest",
              "/api/v1/instructions?limit=1000")) {
        time(ceiba, path);
      }
      System.out.println("As the operator:");
      List.of(
              "/",
              "/queues",
              "/messages",
              "/outputs",
              "/market",
              "/instructions",
              "/instructions?q=oldest",
              "/movements")
          .forEach(path -> time(operator, path));
    }
  }

  private static void copyTrades(Database database) {
    String pending = "n % 40 < 2";
    copy(
        database,
        "instruction",
        INSTRUCTIONS - 4,
        "folio = 1 + n % 2",
        Map.of(
            "folio",
            "n + 100",
            "counterpart",
            "n + 101 - 2 * (n % 2)",
            "input",
            "n + 100",
            "reference",
            "'REFERENCE-' || n",
            "open",
            pending,
            "finished",
            "NOT " + pending,
            "status",
            "CASE WHEN " + pending + " THEN status ELSE 'settled' END"));
    copy(
        database,
        "input",
        INSTRUCTIONS,
        "id = 1 + n % 2",
        Map.of("id", "n + 100", "reference", "'REFERENCE-' || n"));
    copy(
        database,
        "outbox",
        INSTRUCTIONS,
        "id = 1 + n % 2",
        Map.of("id", "n + 100", "number", "n + 100"));
    copy(
        database,
        "posting",
        2 * INSTRUCTIONS,
        "id = (SELECT MIN(id) FROM posting WHERE cause = 'settlement') + n % 4",
        Map.of("id", "n + 100"));
    database.visit(
        snapshot ->
            snapshot
                .sql()
                .execute(
                    "INSERT INTO request (party, reference, kind, fingerprint, input, folio)"
                        + " SELECT member, reference, 'instruction', '', input, folio FROM instruction WHERE folio >= 100"));
  }

  private static void copy(
      Database database, String table, int count, String model, Map<String, String> changes) {
    database.visit(
        snapshot -> {
          String columns =
              snapshot
                  .sql()
                  .select("SELECT name FROM pragma_table_info(?)", table)
                  .mapTo(String.class)
                  .list()
                  .stream()
                  .map(name -> changes.getOrDefault(name, name))
                  .collect(Collectors.joining(", "));
          snapshot
              .sql()
              .execute(
                  "WITH RECURSIVE numbers(n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM numbers WHERE n < "
                      + (count - 1)
                      + ") INSERT INTO "
                      + table
                      + " SELECT "
                      + columns
                      + " FROM numbers CROSS JOIN "
                      + table
                      + " WHERE "
                      + model);
        });
  }

  private static void time(Client client, String path) {
    long[] millis = new long[RUNS];
    client.get(path);
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      HttpResponse<String> answer = client.get(path);
      millis[run] = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
      assertThat(answer.statusCode()).isEqualTo(200);
    }
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "%-52s median %4d ms, slowest %4d ms%n",
        path,
        millis[RUNS / 2],
        millis[RUNS - 1]);
  }
}
