package boveda.messages.convert;

import boveda.messages.mx.xml.Element;
import boveda.settlement.model.Code;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the elements of one message by their paths, and knows which were never taken. */
final class TakenElements {
  private final Set<Element> taken = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Every element at the path. The empty path is the parent itself. */
  static List<Element> all(Element parent, String path) {
    List<Element> found = List.of(parent);
    for (String name : path.isEmpty() ? new String[0] : path.split("/", -1)) {
      found =
          found.stream()
              .flatMap(element -> element.children().stream())
              .filter(child -> child.name().equals(name))
              .toList();
    }
    return found;
  }

  static Optional<Element> first(Element parent, String path) {
    return all(parent, path).stream().findFirst();
  }

  /** The first value at the path, which then counts as carried. */
  Optional<String> take(Element parent, String path) {
    return first(parent, path).map(this::take);
  }

  String take(Element element) {
    taken.add(element);
    return element.value();
  }

  /** A sentence for each value under the root that was not taken. */
  List<String> left(Element root) {
    List<String> left = new ArrayList<>();
    root.children().forEach(child -> collect(child, child.name(), left));
    return left;
  }

  private void collect(Element element, String path, List<String> left) {
    if (!element.children().isEmpty() && !element.holdsForeignContent()) {
      element.children().forEach(child -> collect(child, path + "/" + child.name(), left));
    } else if (!taken.contains(element)
        && (element.holdsForeignContent() || !element.value().isEmpty())) {
      left.add(
          "not carried: "
              + element
                  .place()
                  .problem(
                      path, element.value(), "the FIN message is written without it", Code.NARR)
                  .describe());
    }
  }
}
