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
  private final Facts facts;
  private final boolean distinct;

  ListGenerator(Place item, Descriptor list, Facts facts) {
    this.list = list;
    this.item = item;
    this.facts = facts;
    distinct = facts.unique || Set.class.isAssignableFrom(list.type());
  }

  @Override
  public Object generate(Draw draw, Node node) {
    int needed = 0;
    for (Object step : node.plan.below().keySet()) {
      needed = Math.max(needed, step instanceof Integer index ? index + 1 : 1);
    }
    int size = Math.max(needed, draw.size(this, facts.minSize, facts.maxSize));
    List<@Nullable Object> items =
        fill(new ArrayList<>(), size, Math.max(needed, facts.minSize), node.plan, draw);
    return draw.mode == Draw.Mode.VARIED && !node.plan.present() ? shortened(items, draw) : items;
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
      List<@Nullable Object> items, int size, int least, Plan plan, Draw draw) {
    Set<@Nullable Object> seen = new HashSet<>();
    items.forEach(present -> seen.add(Json.plain(present)));
    for (int repeats = 0; items.size() < size; ) {
      Node next = new Node(item, plan.item(items.size()), draw);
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
    if (facts.minSize > 0) {
      faults.add(
          Fault.of(
              Issue.TOO_SMALL,
              (valid, draw, attempt) -> resized(valid, facts.minSize - 1, draw, attempt)));
    }
    if (facts.maxSize < LARGEST) {
      faults.add(
          Fault.of(
              Issue.TOO_BIG,
              (valid, draw, attempt) -> resized(valid, facts.maxSize + 1, draw, attempt)));
    }
    if (facts.unique) {
      faults.add(
          Fault.of(
              Issue.DUPLICATE,
              (valid, draw, attempt) -> {
                List<@Nullable Object> items =
                    resized(valid, Math.max(2, facts.minSize + attempt % 2), draw, 0);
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
        Plan.FREE,
        draw);
  }

  @Override
  public List<Part> parts() {
    return facts.maxSize == 0 ? List.of() : List.of(Part.every(Integer.class, item));
  }

  @Override
  public boolean endsWithin(int levels) {
    return facts.minSize == 0 || item.endsWithin(levels);
  }

  @Override
  public Object spell(Object given) {
    if (given.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(given))
          .mapToObj(i -> item.spell(Array.get(given, i)))
          .toList();
    }
    return given instanceof Collection<?> items ? items.stream().map(item::spell).toList() : given;
  }
}
