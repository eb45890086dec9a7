package dev.assay.testing;

import dev.assay.spi.Descriptor;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes what another parser reads. */
final class ReferenceGenerator implements Generator {
  private final Place target;

  ReferenceGenerator(Place target) {
    this.target = target;
  }

  @Override
  public @Nullable Object generate(Draw draw, Node node) {
    Class<?> type = target.descriptor.declaredType();
    // An envelope goes by the name of its union, but is no repeat of it.
    if (type == null || target.descriptor.type() == Map.Entry.class) {
      return target.generate(draw, node);
    }
    draw.enter(type);
    Object value = target.generate(draw, node);
    draw.leave();
    return value;
  }

  @Override
  public List<Fault> faults() {
    return List.of();
  }

  @Override
  public List<Part> parts() {
    return List.of(Part.same(target, Requirements.PRESENT));
  }

  @Override
  public boolean endsWithin(int levels) {
    return levels > 0 && target.endsWithin(levels - 1);
  }

  @Override
  public List<Constraints.UserRule> userRules(Node node) {
    return target.userRules(node);
  }

  @Override
  public Object toInput(Object given) {
    // A record that is read as its only component, such as a branded string.
    Descriptor.Kind kind = target.descriptor.kind();
    boolean bare =
        given.getClass() == target.descriptor.declaredType()
            && given instanceof Record
            && kind != Descriptor.Kind.OBJECT
            && kind != Descriptor.Kind.TUPLE;
    Object value = bare ? Records.components(given).values().iterator().next() : given;
    return Objects.requireNonNullElse(target.toInput(value), given);
  }
}
