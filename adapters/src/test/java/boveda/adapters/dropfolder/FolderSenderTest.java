package boveda.adapters.dropfolder;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.security.OutputPacker;
import boveda.adapters.store.rows.Outgoing;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderSenderTest {
  private static final Party CEDRO = Party.of("14001");

  private static List<Outgoing> first(int count) {
    LocalDateTime at = LocalDateTime.of(2026, 3, 2, 9, 0);
    return LongStream.rangeClosed(1, count)
        .mapToObj(
            n ->
                new Outgoing(
                    n, CEDRO, n, Channel.FOLDER, at, "MT548", "fin", "B" + n, null, "<" + n + ">"))
        .toList();
  }

  @Test
  void aCsvThatIsSentAgainIsMarkedByItsName(@TempDir Path exchange) {
    LocalDateTime at = LocalDateTime.of(2026, 3, 2, 9, 0);
    Outgoing table =
        new Outgoing(9, CEDRO, 2, Channel.FOLDER, at, "result", "csv", "B2", null, "a");
    new FolderSender(exchange, OutputPacker.WITHOUT_SIGNATURES)
        .send(List.of(first(1).get(0).again("marked"), table.again("a")));

    assertThat(DropFolder.of(exchange, CEDRO).out().toFile().list())
        .containsExactlyInAnyOrder("0000000001.MT548.fin", "0000000002-repeat-9.result.csv");
  }

  @Test
  void aLongerBundleDoesNotReplaceOneThatItsMemberMayBeAboutToDelete(@TempDir Path exchange) {
    FolderSender sender = new FolderSender(exchange, OutputPacker.WITHOUT_SIGNATURES);
    sender.send(first(60));
    sender.send(first(70));

    Path out = DropFolder.of(exchange, CEDRO).out();
    assertThat(out.resolve("0000000001.RJE.fin")).content().endsWith("<60>");
    assertThat(out.resolve("0000000001-to-70.RJE.fin"))
        .content()
        .startsWith("<1>")
        .endsWith("<70>");
  }
}
