package dev.assay.llm;

import dev.assay.spi.Node;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The shape of a whole reply. Providers want an object there, so anything else is written as {@code
 * {"value": ...}}.
 *
 * @param name the declared type's, or else a general one
 */
record Root(String name, Use use) {
  private static final String KEY = "value";

  boolean isWrapped() {
    return use.nullable() || !(use.shape().resolved() instanceof RecordShape);
  }

  /** Returns the object that the model writes. It is in place even if it is also a definition. */
  Use object() {
    if (isWrapped()) {
      return new Use(new RecordShape(List.of(Field.required(KEY, use)), null));
    }
    return use.shape() instanceof Definition definition
        ? definition.body().saying(use.description())
        : use;
  }

  Node read(Object reply, Place at, ReplyReader in) {
    if (isWrapped()
        && in.unquoted(reply) instanceof Map<?, ?> wrapper
        && wrapper.keySet().equals(Set.of(KEY))) {
      return use.read(wrapper.get(KEY), at.inside(KEY), in);
    }
    // A model that is not held to the schema may leave the wrapper out.
    return use.read(reply, at, in);
  }
}
