package boveda.settlement.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Cuts a statement's lines into pages as they come. A statement with no lines has one empty page.
 */
public final class Pager<L> {
  private final Page first;
  private final int linesPerPage;
  private final BiConsumer<Page, List<L>> sender;
  private final List<L> lines = new ArrayList<>();
  private int number = 1;

  public Pager(Page first, int linesPerPage, BiConsumer<Page, List<L>> sender) {
    this.first = first;
    this.linesPerPage = linesPerPage;
    this.sender = sender;
  }

  public void add(L line) {
    // A full page is sent only when another line arrives, because until then it may be the last
    // page.
    if (lines.size() == linesPerPage) {
      send(false);
    }
    lines.add(line);
  }

  public void finish() {
    send(true);
  }

  private void send(boolean last) {
    sender.accept(
        new Page(
            first.account(), first.date(), first.statement(), number++, last, first.requested()),
        List.copyOf(lines));
    lines.clear();
  }
}
