package dev.assay.llm;

import dev.assay.spi.Node;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * A shape in one place.
 *
 * @param description what the model is told of it there, which may be nothing
 */
record ShapeUse(Shape shape, boolean nullable, String description) {
  ShapeUse(Shape shape) {
    this(shape, false, "");
  }

  ShapeUse nullable(boolean nullable) {
    return new ShapeUse(shape, nullable, description);
  }

  ShapeUse saying(String sentence) {
    return new ShapeUse(shape, nullable, Sentences.join(description, sentence));
  }

  Node read(@Nullable Object value, Place at, ReplyReader in) {
    return value == null ? Json.node(null) : in.read(shape, value, at);
  }

  /** A stream would take ten times the stack for each level of a deep reply. */
  boolean fitsAll(Collection<?> values, ReplyReader in) {
    for (Object value : values) {
      if (!fits(value, in)) {
        return false;
      }
    }
    return true;
  }

  boolean fits(@Nullable Object value, ReplyReader in) {
    return value == null ? nullable : shape.fits(value, in);
  }
}
