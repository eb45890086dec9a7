package dev.assay.csv;

import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.util.ArrayList;
import java.util.List;

/** Names the columns of a file that has a record's components in their order, and no header. */
final class PositionalColumns {
  private static final int MAX_NESTING = 16;

  private PositionalColumns() {}

  static List<String> of(Descriptor row) {
    return of(row, "", 0);
  }

  private static List<String> of(Descriptor value, String key, int depth) {
    List<Descriptor> shapes = Shapes.alternatives(value);
    if (shapes.stream().noneMatch(shape -> shape.kind() == Descriptor.Kind.OBJECT) && depth > 0) {
      return List.of(key);
    }
    if (shapes.size() > 1
        || shapes.get(0).kind() != Descriptor.Kind.OBJECT
        || depth > MAX_NESTING) {
      throw new IllegalArgumentException(
          "the columns of a union, a map or a recursive record have no fixed order; name them");
    }
    List<String> keys = new ArrayList<>();
    for (Member member : shapes.get(0).members()) {
      if (member.isKeyed() || member.role() == Member.Role.FLATTENED) {
        // A flattened record's key is a prefix, which no dot follows.
        String dot = member.isKeyed() && hasKeys(member.value()) ? "." : "";
        keys.addAll(of(member.value(), key + member.key() + dot, depth + 1));
      }
    }
    return keys;
  }

  private static boolean hasKeys(Descriptor value) {
    return Shapes.alternatives(value).stream().anyMatch(s -> s.kind() == Descriptor.Kind.OBJECT);
  }
}
