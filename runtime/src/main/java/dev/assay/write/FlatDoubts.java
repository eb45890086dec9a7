package dev.assay.write;

import dev.assay.scalar.Blanks;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Descriptor.Kind;
import dev.assay.spi.Member;
import dev.assay.spi.Member.Role;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Predicts what a form or flat strings might lose of a value. It is used where parsing the output
 * back cannot tell, because the value is invalid or its rules need context. In doubt, it refuses.
 */
record FlatDoubts(boolean form) {
  /**
   * Returns the path of the first value that might be lost, or null. {@code role} is null unless
   * the value is a record's component.
   */
  @Nullable List<Object> first(
      @Nullable Object tree, @Nullable Descriptor described, @Nullable Role role) {
    Descriptor shape = described;
    while (shape != null && shape.kind() == Kind.REFERENCE) {
      shape = shape.target();
    }
    if (isDoubtful(tree, shape, role)) {
      return new ArrayList<>();
    }
    for (Map.Entry<Object, @Nullable Object> child : FlatForms.children(tree).entrySet()) {
      Member member = shape == null ? null : memberOf(shape, child.getKey().toString());
      Descriptor below = member != null ? member.value() : shape == null ? null : itemOf(shape);
      List<Object> path = first(child.getValue(), below, member == null ? null : member.role());
      if (path != null) {
        path.add(0, child.getKey());
        return path;
      }
    }
    return null;
  }

  private boolean isDoubtful(
      @Nullable Object tree, @Nullable Descriptor shape, @Nullable Role role) {
    if (tree instanceof String text) {
      return Blanks.isBlank(text) || (form && !StandardCharsets.UTF_8.newEncoder().canEncode(text));
    }
    if (tree == null) {
      return role != Role.PATCH;
    }
    if (List.of().equals(tree) || Map.of().equals(tree)) {
      return form && role != Role.REQUIRED;
    }
    // Where any value may stand, a number or a boolean is read as text.
    return isUntyped(shape) && !(tree instanceof Map);
  }

  private static boolean isUntyped(@Nullable Descriptor shape) {
    return shape != null && shape.kind() == Kind.SCALAR && shape.type() == Object.class;
  }

  private static @Nullable Descriptor itemOf(Descriptor shape) {
    for (Member member : shape.members()) {
      if (member.role() == Role.REST) {
        return member.value().item();
      }
    }
    boolean container = shape.kind() == Kind.LIST || shape.kind() == Kind.MAP;
    return container ? shape.item() : isUntyped(shape) ? shape : null;
  }

  private static @Nullable Member memberOf(Descriptor object, String key) {
    for (Member member : object.members()) {
      Member found =
          member.role() == Role.FLATTENED && key.startsWith(member.key())
              ? memberOf(member.value().target(), key.substring(member.key().length()))
              : member.isKeyed() && member.keys().contains(key) ? member : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
