package dev.assay.jackson.common;

import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.databind.JavaType;

/** Converts Jackson 3's types and paths. */
public final class Jackson3Types {
  private Jackson3Types() {}

  /** Returns the reflected type. */
  public static Type reflect(JavaType type) {
    return GenericTypes.of(
        type,
        JavaType::getRawClass,
        (outer, i) ->
            outer.isArrayType() ? outer.getContentType() : outer.containedTypeOrUnknown(i));
  }

  /** Returns the keys and indexes that lead to the place of an exception. */
  public static List<Object> path(JacksonException failure) {
    return failure.getPath().stream()
        .<Object>map(
            step -> step.getPropertyName() != null ? step.getPropertyName() : step.getIndex())
        .toList();
  }

  /** Returns the keys and indexes that lead to a parser's current value. */
  static List<Object> path(JsonParser parser) {
    Deque<Object> path = new ArrayDeque<>();
    for (TokenStreamContext at = parser.streamReadContext(); at != null; at = at.getParent()) {
      if (at.inArray() || (at.inObject() && at.currentName() != null)) {
        path.addFirst(at.inArray() ? at.getCurrentIndex() : at.currentName());
      }
    }
    return List.copyOf(path);
  }
}
