package dev.assay.processor.model;

import com.palantir.javapoet.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The input type of a transformer, where that type has annotations. It gets a parser of its own,
 * because a later compilation cannot read type annotations from the class file.
 */
public record TransformerInputModel(TypeInfo info, GeneratedNames names, TypeUse input)
    implements Declaration {
  @Override
  public Traits traits() {
    return Traits.NONE;
  }

  @Override
  public TypeName type() {
    return input.type().box();
  }

  @Override
  public List<TypeUse> typeUses() {
    return List.of(input);
  }

  @Override
  public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
    return visitor.transformerInput(this);
  }

  @Override
  public List<TypeUse> delegates() {
    return typeUses();
  }
}
