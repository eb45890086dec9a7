package dev.assay.llm;

import dev.assay.Issue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a value stands in a reply. The places also lead from a path of the parser to the reply's.
 */
final class Place {
  private final @Nullable Place parent;
  private final Object step;

  /** The places of the values inside, by their keys or indexes in the parser's input. */
  private Map<Object, Place> children = Map.of();

  /** Where the value really is, if the reply has a wrapper here that the parser does not see. */
  private @Nullable Place inner;

  private boolean isEntry;
  private boolean keyMayBeAtFault;
  private boolean isEntries;

  private Place(@Nullable Place parent, Object step) {
    this.parent = parent;
    this.step = step;
  }

  static Place root() {
    return new Place(null, "");
  }

  /** Returns the place under a key or an index of the reply. */
  Place below(Object replyStep) {
    return new Place(this, replyStep);
  }

  void adopt(Object parserStep, Place child) {
    if (children.isEmpty()) {
      children = new HashMap<>();
    }
    children.put(parserStep, child);
  }

  Place child(Object parserStep, Object replyStep) {
    Place child = below(replyStep);
    adopt(parserStep, child);
    return child;
  }

  /** Returns the place of the value in the wrapper that stands here. */
  Place inside(String key) {
    inner = below(key);
    return inner;
  }

  /** Returns the place of the value of the map's entry that stands here. */
  Place entryValue(boolean keyIsAlwaysValid) {
    isEntry = true;
    keyMayBeAtFault = !keyIsAlwaysValid;
    return inside("value");
  }

  /** Marks a list of entries. An issue whose key is masked as a secret is reported at the list. */
  void markAsEntries() {
    isEntries = true;
  }

  List<Object> path() {
    List<Object> path = parent == null ? new ArrayList<>() : parent.path();
    if (parent != null) {
      path.add(step);
    }
    return path;
  }

  /** Returns where, in the reply, the value is that the parser reported. */
  List<Object> pathOf(Issue issue) {
    List<Object> steps = issue.path().segments();
    Place place = this;
    int next = 0;
    while (true) {
      // The parser gives a map's key and its value the same path.
      boolean ofEntry =
          next == steps.size()
              && place.isEntry
              && (place.keyMayBeAtFault || issue.code().equals(Issue.DUPLICATE));
      Place child = next < steps.size() ? place.children.get(steps.get(next)) : null;
      if (place.inner != null && !ofEntry) {
        place = place.inner;
      } else if (child != null) {
        place = child;
        next++;
      } else {
        List<Object> path = place.path();
        path.addAll(place.isEntries ? List.of() : steps.subList(next, steps.size()));
        return path;
      }
    }
  }
}
