package dev.assay.llm;

import dev.assay.spi.Node;
import org.jspecify.annotations.Nullable;

/**
 * A shape in one place.
 *
 * @param description what the model is told of it there, which may be nothing
 */
record Use(Shape shape, boolean nullable, String description) {
  Use(Shape shape) {
    this(shape, false, "");
  }

  Use nullable(boolean nullable) {
    return new Use(shape, nullable, description);
  }

  Use saying(String sentence) {
    return new Use(shape, nullable, Sentences.join(description, sentence));
  }

  Node read(@Nullable Object value, Place at, ReplyReader in) {
    return value == null ? Json.node(null) : in.read(shape, value, at);
  }

  boolean fits(@Nullable Object value, ReplyReader in) {
    return value == null ? nullable : shape.fits(value, in);
  }
}
