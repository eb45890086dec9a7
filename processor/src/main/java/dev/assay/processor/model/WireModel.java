package dev.assay.processor.model;

import com.palantir.javapoet.TypeName;
import java.util.List;
import javax.lang.model.element.TypeElement;

/**
 * The input of a transformer that has constraints. It gets a parser of its own, because a later
 * compilation could not see them.
 */
public record WireModel(TypeElement element, Names names, Slot wire) implements Declaration {
  @Override
  public Traits traits() {
    return Traits.NONE;
  }

  @Override
  public TypeName type() {
    return wire.type().box();
  }

  @Override
  public List<Slot> slots() {
    return List.of(wire);
  }
}
