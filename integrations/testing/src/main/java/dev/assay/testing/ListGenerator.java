package dev.assay.testing;

import dev.assay.Issue;
import dev.assay.spi.Descriptor;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the array of a list, a set or a Java array. */
final class ListGenerator implements Generator {
  /** No faulty document has more items than this. */
  static final int LARGEST = 20_000;

  private final Descriptor list;
  private final Place item;
  private final Constraints constraints;
  private final boolean distinct;

  ListGenerator(Place item, Descriptor list, Constraints constraints) {
    this.list = list;
    this.item = item;
    this.constraints = constraints;
    distinct = constraints.unique || Set.class.isAssignableFrom(list.type());
  }

  @Override
  public Object generate(Draw draw, Node node) {
    int needed = 0;
    for (Object step : node.requirements.below().keySet()) {
      needed = Math.max(needed, step instanceof Integer index ? index + 1 : 1);
    }
    int size = Math.max(needed, draw.size(this, constraints.minSize, constraints.maxSize));
    List<@Nullable Object> items =
        fill(
            new ArrayList<>(),
            size,
            Math.max(needed, constraints.minSize),
            node.requirements,
            draw);
    return draw.mode == Draw.Mode.VARIED && !node.requirements.present()
        ? shortened(items, draw)
        : items;
  }

  /** Sometimes gives the other form that a list has. A second try is always an array. */
  private Object shortened(List<@Nullable Object> items, Draw draw) {
    String separator = list.separator();
    if (separator != null && draw.choose(list, 2) == 0) {
      return items.stream()
          .map(each -> String.valueOf(Json.plain(each)))
          .collect(Collectors.joining(separator));
    }
    Object only = list.isOneOrMany() && items.size() == 1 ? Json.plain(items.get(0)) : null;
    return only != null && !(only instanceof List) && draw.choose(list, 2) == 0 ? only : items;
  }

  /** Adds items up to a size; or, if they must differ and run out, up to the least size. */
  private List<@Nullable Object> fill(
      List<@Nullable Object> items, int size, int least, Requirements requirements, Draw draw) {
    Set<@Nullable Object> seen = new HashSet<>();
    items.forEach(present -> seen.add(Json.plain(present)));
    for (int repeats = 0; items.size() < size; ) {
      Node next = new Node(item, requirements.item(items.size()), draw);
      if (!distinct || seen.add(Json.plain(next)) || repeats > 20 + 20 * size) {
        items.add(next);
      } else if (++repeats > 20 && items.size() >= least) {
        break;
      } else if (draw.mode == Draw.Mode.PLAIN && repeats > 20) {
        // There are too few ordinary values.
        draw.mode = Draw.Mode.RETRY;
      }
    }
    return items;
  }

  @Override
  public List<Fault> faults() {
    List<Fault> faults = new ArrayList<>(List.of(Fault.wrongType("text")));
    if (constraints.minSize > 0) {
      faults.add(
          Fault.of(
              Issue.TOO_SMALL,
              (valid, draw, attempt) -> resized(valid, constraints.minSize - 1, draw, attempt)));
    }
    if (constraints.maxSize < LARGEST) {
      faults.add(
          Fault.of(
              Issue.TOO_BIG,
              (valid, draw, attempt) -> resized(valid, constraints.maxSize + 1, draw, attempt)));
    }
    if (constraints.unique) {
      faults.add(
          Fault.of(
              Issue.DUPLICATE,
              (valid, draw, attempt) -> {
                List<@Nullable Object> items =
                    resized(valid, Math.max(2, constraints.minSize + attempt % 2), draw, 0);
                items.set(items.size() - 1, items.get(0));
                return items;
              }));
    }
    return faults;
  }

  private List<@Nullable Object> resized(Object valid, int size, Draw draw, int attempt) {
    List<@Nullable Object> items = Json.array(valid);
    // A new item may break a rule of the user's, which a copy of a valid one cannot.
    while (attempt % 2 == 1 && !distinct && !items.isEmpty() && items.size() < size) {
      items.add(items.get(0));
    }
    return fill(
        new ArrayList<>(items.subList(0, Math.min(size, items.size()))),
        size,
        size,
        Requirements.FREE,
        draw);
  }

  @Override
  public List<Part> parts() {
    return constraints.maxSize == 0 ? List.of() : List.of(Part.every(Integer.class, item));
  }

  @Override
  public boolean endsWithin(int levels) {
    return constraints.minSize == 0 || item.endsWithin(levels);
  }

  @Override
  public Object toInput(Object given) {
    if (given.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(given))
          .mapToObj(i -> item.toInput(Array.get(given, i)))
          .toList();
    }
    return given instanceof Collection<?> items
        ? items.stream().map(item::toInput).toList()
        : given;
  }
}
