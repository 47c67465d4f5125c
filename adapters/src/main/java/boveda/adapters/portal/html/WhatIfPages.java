package boveda.adapters.portal.html;

import boveda.adapters.portal.auth.Session;
import boveda.adapters.portal.context.Access;
import boveda.adapters.portal.context.HttpError;
import boveda.adapters.portal.read.WhatIfs;
import boveda.adapters.users.User;
import boveda.adapters.views.BadQuery;
import boveda.adapters.views.Column;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.View;
import boveda.adapters.views.subjects.ReferenceData;
import io.javalin.http.HandlerType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The operator's page on a member's failure, and a member's on a deposit. */
public final class WhatIfPages {
  /** A page shows this many rows of a table. The command and the API give them all. */
  public static final int ROWS = 200;

  static final String SECTION = "what-if";
  static final String PATH = "/what-if";

  private static final View MEMBERS = ReferenceData.MEMBERS.select("members", "id, name");

  private final SignedInPages pages;
  private final WhatIfs whatIfs;

  private WhatIfPages(SignedInPages pages, WhatIfs whatIfs) {
    this.pages = pages;
    this.whatIfs = whatIfs;
  }

  public static void addTo(SignedInPages pages, WhatIfs whatIfs) {
    pages.add(HandlerType.GET, PATH, Access.ANY_USER, new WhatIfPages(pages, whatIfs)::show);
  }

  /** Opening the page calculates nothing: only a question in its address does. */
  private void show(PageRequest page, Session session) {
    User user = session.user();
    boolean member = user.party().isMember();
    String asked = page.request().queryParam(member ? "amount" : "member");
    Map<String, Object> model = new HashMap<>();
    int status = 200;
    if (asked != null) {
      model.put("asked", asked.strip());
      try {
        model.put(
            "tables",
            member ? whatIfs.deposit(user, asked.strip()) : whatIfs.failure(user, asked.strip()));
      } catch (BadQuery bad) {
        status = 400;
        model.put("fault", page.texts().sentence(String.valueOf(bad.getMessage())));
      } catch (HttpError limit) {
        status = limit.status();
        model.put("fault", page.texts().optional("error." + limit.code()));
      }
    }
    if (!member) {
      model.put(
          "members",
          pages
              .read(session, reader -> reader.page(MEMBERS, Map.of(), Integer.MAX_VALUE - 1))
              .items());
    }
    pages.show(page, session, status, "whatIf", SECTION, model);
  }

  /** The first rows of a table, with each member of a ranking as a link to its own figures. */
  public static ListPage shown(String name, ListPage table) {
    List<Column> columns =
        table.columns().stream()
            .map(
                column ->
                    name.equals("ranking") && column.name().equals("member")
                        ? column.linkedTo(PATH + "?member=")
                        : column)
            .toList();
    return ListPage.of(
        columns,
        table.items().stream()
            .limit(ROWS)
            .map(item -> List.copyOf(item.values().values()))
            .toList());
  }
}
