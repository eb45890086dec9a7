package dev.assay.llm;

import dev.assay.spi.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One of several shapes.
 *
 * @param tagKey the key whose value tells the members apart, or null
 */
record UnionShape(List<Use> members, @Nullable String tagKey) implements Shape {
  @Override
  public Map<String, Object> schema(SchemaWriter out) {
    List<Object> schemas = new ArrayList<>();
    members.forEach(member -> schemas.add(out.schema(member)));
    return Json.object("anyOf", schemas);
  }

  @Override
  public Node read(Object value, Place at, ReplyReader in) {
    Object written = fits(value, in) ? value : in.unquoted(value);
    Use member =
        members.stream()
            .filter(each -> each.fits(written, in))
            .findFirst()
            .orElseGet(() -> nearest(written, in));
    return member == null ? Json.node(written) : member.read(written, at, in);
  }

  /** Returns the member that a faulty value was meant for, so that its issues are that member's. */
  private @Nullable Use nearest(Object value, ReplyReader in) {
    Use best = null;
    long bestScore = 0;
    for (Use member : members) {
      long score = likeness(member.shape().resolved(), value, in);
      if (score > bestScore) {
        best = member;
        bestScore = score;
      }
    }
    return best;
  }

  private long likeness(Shape shape, Object value, ReplyReader in) {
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
    if (tagKey != null) {
      return !fields.isEmpty() && fields.get(0).use.fits(object.get(tagKey), in) ? 1 : 0;
    }
    return fields.stream().filter(field -> object.containsKey(field.key())).count();
  }

  @Override
  public boolean fits(Object value, ReplyReader in) {
    return in.remembered(
        this, value, () -> members.stream().anyMatch(each -> each.fits(value, in)));
  }

  @Override
  public List<Use> requiredParts() {
    return members;
  }
}
