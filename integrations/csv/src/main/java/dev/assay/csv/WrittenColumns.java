package dev.assay.csv;

import dev.assay.spi.Descriptor;
import dev.assay.spi.Descriptor.Kind;
import dev.assay.spi.Member;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The columns of what an encoder writes: one for each value that is no record. */
final class WrittenColumns {
  /**
   * One column.
   *
   * @param path the keys that lead to its value in the encoder's tree
   * @param isPatch whether an empty cell would read back as null, and not as absent
   * @param isNumber whether it holds a number, or a list of them
   * @param takesText whether a cell of JSON could be read back as text
   */
  record Written(
      String name, List<String> path, boolean isPatch, boolean isNumber, boolean takesText) {}

  private final Map<String, Written> columns = new LinkedHashMap<>();

  /** The types around the value in hand. One that holds itself gets a single cell there. */
  private final List<Class<?>> enclosing = new ArrayList<>();

  private WrittenColumns() {}

  static List<Written> of(Descriptor row) {
    if (Shapes.alternatives(row).stream()
        .anyMatch(shape -> !Shapes.jsonType(shape).equals("object"))) {
      throw new IllegalArgumentException(
          "a row must be a record with keys, a union of such records or a map");
    }
    WrittenColumns found = new WrittenColumns();
    found.add(row, List.of());
    return List.copyOf(found.columns.values());
  }

  private void add(Descriptor value, List<String> path) {
    List<Descriptor> shapes = Shapes.alternatives(value);
    boolean hasKeys = shapes.stream().anyMatch(shape -> !shape.members().isEmpty());
    if (!path.isEmpty() && !(hasKeys && shapes.stream().allMatch(this::hasColumns))) {
      addColumn(path, value, false);
      return;
    }
    for (Descriptor shape : shapes) {
      if (shape.discriminator() != null) {
        addColumn(below(path, shape.discriminator()), shape, false);
      } else if (shape.kind() == Kind.OBJECT) {
        enclosing.add(shape.type());
        addMembers(shape, path, "");
        enclosing.remove(enclosing.size() - 1);
      }
    }
  }

  private boolean hasColumns(Descriptor shape) {
    return shape.discriminator() != null
        || (shape.kind() == Kind.OBJECT
            && Shapes.others(shape) == null
            && !enclosing.contains(shape.type()));
  }

  private void addMembers(Descriptor object, List<String> path, String prefix) {
    for (Member member : object.members()) {
      if (member.role() == Member.Role.FLATTENED) {
        addMembers(member.value().target(), path, prefix + member.key());
      } else if (member.role() == Member.Role.PATCH) {
        addColumn(below(path, prefix + member.key()), member.value(), true);
      } else if (member.isKeyed()) {
        add(member.value(), below(path, prefix + member.key()));
      }
    }
  }

  private void addColumn(List<String> path, Descriptor value, boolean isPatch) {
    String name = String.join(".", path);
    columns.putIfAbsent(
        name, new Written(name, path, isPatch, holdsNumbers(value), takesText(value)));
  }

  static boolean holdsNumbers(Descriptor value) {
    return Shapes.alternatives(value).stream()
        .flatMap(shape -> Stream.concat(Stream.of(shape), Shapes.items(shape).stream()))
        .flatMap(part -> Shapes.alternatives(part).stream())
        .anyMatch(part -> Shapes.jsonType(part).equals("number"));
  }

  static boolean takesText(Descriptor value) {
    return Shapes.alternatives(value).stream()
        .anyMatch(shape -> shape.type() == Object.class || shape.type() == String.class);
  }

  private static List<String> below(List<String> path, String key) {
    return Stream.concat(path.stream(), Stream.of(key)).toList();
  }
}
