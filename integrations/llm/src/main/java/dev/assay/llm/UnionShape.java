package dev.assay.llm;

import dev.assay.spi.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One of several shapes.
 *
 * @param tagKey the key whose value tells the members apart, or null
 * @param untagged whether the parser takes the first member that accepts a value
 */
record UnionShape(List<ShapeUse> members, @Nullable String tagKey, boolean untagged)
    implements Shape {
  @Override
  public Map<String, Object> schema(SchemaWriter out) {
    List<Object> schemas = new ArrayList<>();
    members.forEach(member -> schemas.add(out.schema(member)));
    return Json.object("anyOf", schemas);
  }

  @Override
  public Node read(Object value, Place at, ReplyReader in) {
    Object written = fits(value, in) ? value : in.unquoted(value);
    List<Integer> fitting =
        IntStream.range(0, members.size())
            .filter(i -> members.get(i).fits(written, in))
            .boxed()
            .toList();
    ShapeUse member = fitting.isEmpty() ? nearest(written) : members.get(fitting.get(0));
    Node node = member == null ? Json.node(written) : member.read(written, at, in);
    // An earlier member might accept the converted value too, though the model did not write it.
    return untagged && !fitting.isEmpty() ? Node.ofMembers(fitting, node) : node;
  }

  /** Returns the member that a faulty value was meant for, so that its issues are that member's. */
  private @Nullable ShapeUse nearest(Object value) {
    ShapeUse best = null;
    long bestScore = 0;
    for (ShapeUse member : members) {
      long score = likeness(member.shape().resolved(), value);
      if (score > bestScore) {
        best = member;
        bestScore = score;
      }
    }
    return best;
  }

  private long likeness(Shape shape, Object value) {
    if (shape instanceof Leaf leaf) {
      return leaf.names(value) ? 1 : 0;
    }
    if (!(value instanceof Map<?, ?> object)) {
      return value instanceof List
              && (shape instanceof ListShape || (shape instanceof MapShape map && map.asEntries()))
          ? 1
          : 0;
    }
    List<Field> fields =
        shape instanceof RecordShape record
            ? record.fields()
            : shape instanceof TupleShape tuple ? tuple.items() : List.of();
    if (tagKey != null && object.containsKey(tagKey)) {
      return fields.get(0).use.shape() instanceof Leaf tag && tag.names(object.get(tagKey)) ? 1 : 0;
    }
    return fields.stream().filter(field -> object.containsKey(field.key())).count();
  }

  @Override
  public boolean fits(Object value, ReplyReader in) {
    return in.remembered(this, value, () -> anyFits(value, in));
  }

  private boolean anyFits(Object value, ReplyReader in) {
    for (ShapeUse member : members) {
      if (member.fits(value, in)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<ShapeUse> requiredParts() {
    return members;
  }
}
