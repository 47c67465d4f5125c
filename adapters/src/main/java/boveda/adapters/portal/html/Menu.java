package boveda.adapters.portal.html;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sorts the menu's sections under a few headings. */
public final class Menu {
  private static final String REST = "administration";
  private static final List<Map.Entry<String, List<String>>> GROUPS =
      List.of(
          Map.entry("day", List.of("today", "market", "health", "exceptions", "approvals")),
          Map.entry(
              "settlement",
              List.of(
                  "instructions",
                  "cycles",
                  "fails",
                  "what-if",
                  "messages",
                  "reconciliation",
                  "penalties")),
          Map.entry("holdings", List.of("cash", "positions", "movements", "events")),
          Map.entry("financing", List.of("repos", "margin")));

  private Menu() {}

  /** The sections' addresses by heading. A section that no heading names goes under the last. */
  public static Map<String, Map<String, String>> grouped(Map<String, String> sections) {
    Map<String, String> rest = new LinkedHashMap<>(sections);
    Map<String, Map<String, String>> groups = new LinkedHashMap<>();
    for (Map.Entry<String, List<String>> group : GROUPS) {
      Map<String, String> own = new LinkedHashMap<>();
      group.getValue().stream()
          .filter(rest::containsKey)
          .forEach(section -> own.put(section, rest.remove(section)));
      groups.put(group.getKey(), own);
    }
    groups.put(REST, rest);
    groups.values().removeIf(Map::isEmpty);
    return groups;
  }
}
