package dev.assay.testing;

import dev.assay.Issue;
import dev.assay.spi.Descriptor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the object of a map. */
final class MapGenerator implements Generator {
  private final Place key;
  private final Place value;
  private final Facts facts;

  MapGenerator(Place key, Place value, Facts facts) {
    this.key = key;
    this.value = value;
    this.facts = facts;
  }

  @Override
  public Object generate(Draw draw, Node node) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (Object step : node.plan.below().keySet()) {
      if (step instanceof String name) {
        map.put(name, new Node(value, node.plan.item(name), draw));
      }
    }
    int size =
        Math.max(
            node.plan.below().isEmpty() ? 0 : 1, draw.size(this, facts.minSize, facts.maxSize));
    return fill(map, size, node.plan.member(Plan.EVERY), draw);
  }

  private Map<String, @Nullable Object> fill(
      Map<String, @Nullable Object> map, int size, Plan plan, Draw draw) {
    for (int repeats = 0; map.size() < size && repeats < 20 + 20 * size; ) {
      String name = freshKey(draw);
      if (map.containsKey(name)) {
        repeats++;
      } else {
        map.put(name, new Node(value, plan, draw));
      }
    }
    return map;
  }

  private String freshKey(Draw draw) {
    return String.valueOf(new Node(key, Plan.PRESENT, draw).value);
  }

  @Override
  public List<Fault> faults() {
    List<Fault> faults = new ArrayList<>(List.of(Fault.wrongType("text")));
    if (facts.minSize > 0) {
      faults.add(
          Fault.ofObject(
              Issue.TOO_SMALL,
              (map, draw) ->
                  map.keySet()
                      .retainAll(map.keySet().stream().limit(facts.minSize - 1L).toList())));
    }
    if (facts.maxSize < ListGenerator.LARGEST) {
      faults.add(
          Fault.ofObject(
              Issue.TOO_BIG, (map, draw) -> fill(map, facts.maxSize + 1, Plan.FREE, draw)));
    }
    addKeyFaults(key, faults);
    return faults;
  }

  private void addKeyFaults(Place place, List<Fault> faults) {
    for (Fault fault : place.generator().faults()) {
      if (!fault.code().equals(Issue.INVALID_TYPE)) {
        faults.add(
            new Fault(
                fault.code(),
                fault.params(),
                (valid, draw, attempt) -> {
                  Map<String, @Nullable Object> map = fill(Json.object(valid), 1, Plan.FREE, draw);
                  Object good =
                      Objects.requireNonNullElse(new Node(key, Plan.PRESENT, draw).value, "");
                  Object moved = map.remove(map.keySet().iterator().next());
                  map.put(String.valueOf(fault.change().apply(good, draw, attempt)), moved);
                  return map;
                }));
      }
    }
    if (place.descriptor.kind() == Descriptor.Kind.REFERENCE) {
      addKeyFaults(place.generator().parts().get(0).place(), faults);
    }
  }

  @Override
  public List<Part> parts() {
    return facts.maxSize == 0 ? List.of() : List.of(Part.every(String.class, value));
  }

  @Override
  public boolean endsWithin(int levels) {
    return facts.minSize == 0 || value.endsWithin(levels);
  }

  /** An issue for a key stands at the same path as one for its value. */
  @Override
  public List<Facts.UserRule> userRules(Node node) {
    return key.userRules(node);
  }

  @Override
  public Object spell(Object given) {
    if (!(given instanceof Map<?, ?> entries)) {
      return given;
    }
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    entries.forEach((name, inner) -> map.put(String.valueOf(key.spell(name)), value.spell(inner)));
    return map;
  }
}
