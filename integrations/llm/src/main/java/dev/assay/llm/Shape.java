package dev.assay.llm;

import dev.assay.spi.Node;
import java.util.List;
import java.util.Map;

/**
 * How a model is asked to write one kind of value. Each shape both gives its schema and turns what
 * the model wrote into what the parser reads, so that the two cannot drift apart.
 */
sealed interface Shape
    permits Leaf, ListShape, MapShape, RecordShape, TupleShape, UnionShape, Definition {

  /** Returns a schema that the caller may change. */
  Map<String, Object> schema(SchemaWriter out);

  /** Converts a value. One of another shape is passed on as it is, for the parser to judge. */
  Node read(Object value, Place at, ReplyReader in);

  /** Returns whether a value has exactly this shape, whatever the constraints say of it. */
  boolean fits(Object value, ReplyReader in);

  /** Returns the values directly inside this one, other than those of optional properties. */
  List<ShapeUse> requiredParts();

  /** Returns this, or the shape that it stands for. */
  default Shape resolved() {
    return this;
  }
}
