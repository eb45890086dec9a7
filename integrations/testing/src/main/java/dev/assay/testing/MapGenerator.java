package dev.assay.testing;

import dev.assay.Issue;
import dev.assay.spi.Descriptor;
import dev.assay.testing.JsonTextGenerator.Embedded;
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
  private final Constraints constraints;

  MapGenerator(Place key, Place value, Constraints constraints) {
    this.key = key;
    this.value = value;
    this.constraints = constraints;
  }

  @Override
  public Object generate(Draw draw, Node node) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (Object step : node.requirements.below().keySet()) {
      if (step instanceof String name) {
        map.put(name, new Node(value, node.requirements.item(name), draw));
      }
    }
    int size =
        Math.max(
            node.requirements.below().isEmpty() ? 0 : 1,
            draw.size(this, constraints.minSize, constraints.maxSize));
    return fill(map, size, node.requirements.member(Requirements.EVERY), draw);
  }

  private Map<String, @Nullable Object> fill(
      Map<String, @Nullable Object> map, int size, Requirements requirements, Draw draw) {
    for (int repeats = 0; map.size() < size && repeats < 20 + 20 * size; ) {
      String name = freshKey(draw);
      if (map.containsKey(name)) {
        repeats++;
      } else {
        map.put(name, new Node(value, requirements, draw));
      }
    }
    return map;
  }

  private String freshKey(Draw draw) {
    return text(new Node(key, Requirements.PRESENT, draw).value);
  }

  private static String text(@Nullable Object key) {
    return String.valueOf(key instanceof Embedded embedded ? Json.write(embedded.content()) : key);
  }

  @Override
  public List<Fault> faults() {
    List<Fault> faults = new ArrayList<>(List.of(Fault.wrongType("text")));
    if (constraints.minSize > 0) {
      faults.add(
          Fault.ofObject(
              Issue.TOO_SMALL,
              (map, draw) ->
                  map.keySet()
                      .retainAll(map.keySet().stream().limit(constraints.minSize - 1L).toList())));
    }
    if (constraints.maxSize < ListGenerator.LARGEST) {
      faults.add(
          Fault.ofObject(
              Issue.TOO_BIG,
              (map, draw) -> fill(map, constraints.maxSize + 1, Requirements.FREE, draw)));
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
                  Map<String, @Nullable Object> map =
                      fill(Json.object(valid), 1, Requirements.FREE, draw);
                  Object good =
                      Objects.requireNonNullElse(
                          new Node(key, Requirements.PRESENT, draw).value, "");
                  Object moved = map.remove(map.keySet().iterator().next());
                  map.put(text(fault.change().apply(good, draw, attempt)), moved);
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
    return constraints.maxSize == 0 ? List.of() : List.of(Part.every(String.class, value));
  }

  @Override
  public boolean endsWithin(int levels) {
    return constraints.minSize == 0 || value.endsWithin(levels);
  }

  /** An issue for a key stands at the same path as one for its value. */
  @Override
  public List<Constraints.UserRule> userRules(Node node) {
    return key.userRules(node);
  }

  @Override
  public Object toInput(Object given) {
    if (!(given instanceof Map<?, ?> entries)) {
      return given;
    }
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    entries.forEach((name, inner) -> map.put(text(key.toInput(name)), value.toInput(inner)));
    return map;
  }
}
