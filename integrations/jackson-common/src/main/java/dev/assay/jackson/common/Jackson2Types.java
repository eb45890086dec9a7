package dev.assay.jackson.common;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Converts Jackson 2's types and paths. */
public final class Jackson2Types {
  private Jackson2Types() {}

  /** Returns the reflected type. */
  public static Type reflect(JavaType type) {
    return GenericTypes.of(
        type,
        JavaType::getRawClass,
        (outer, i) ->
            outer.isArrayType() ? outer.getContentType() : outer.containedTypeOrUnknown(i));
  }

  /** Returns the keys and indexes that lead to the place of an exception. */
  public static List<Object> path(JsonMappingException failure) {
    return failure.getPath().stream()
        .<Object>map(step -> step.getFieldName() != null ? step.getFieldName() : step.getIndex())
        .toList();
  }

  /** Returns the keys and indexes that lead to a parser's current value. */
  static List<Object> path(JsonParser parser) {
    Deque<Object> path = new ArrayDeque<>();
    for (JsonStreamContext at = parser.getParsingContext(); at != null; at = at.getParent()) {
      if (at.inArray() || (at.inObject() && at.getCurrentName() != null)) {
        path.addFirst(at.inArray() ? at.getCurrentIndex() : at.getCurrentName());
      }
    }
    return List.copyOf(path);
  }
}
