package dev.assay.testing;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One value in a document that is being made. It knows how to make itself again. */
final class Node {
  final Place place;

  /** Grows by the members that unions choose, so that another try keeps to them. */
  Requirements requirements;

  /** A JSON value. Its maps and lists hold nodes, unless it was given or is an example. */
  @Nullable Object value;

  Node(Place place, Requirements requirements, Draw draw) {
    this.place = place;
    this.requirements = requirements;
    regenerate(draw);
  }

  void regenerate(Draw draw) {
    value = place.generate(draw, this);
  }

  /** Returns the node under a segment of an issue's path, or null. */
  @Nullable Node child(Object segment) {
    return Json.child(value, segment) instanceof Node child ? child : null;
  }

  List<Node> children() {
    Collection<?> all =
        value instanceof Map<?, ?> map
            ? map.values()
            : value instanceof List<?> list ? list : List.of();
    return all.stream().filter(Node.class::isInstance).map(Node.class::cast).toList();
  }
}
