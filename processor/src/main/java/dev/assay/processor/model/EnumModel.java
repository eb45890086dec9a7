package dev.assay.processor.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An enum. Classes are generated for it only if it is {@code @Parseable}; any enum may be a
 * component.
 */
public record EnumModel(
    TypeInfo info, GeneratedNames names, Traits traits, TagType tagType, List<Constant> constants)
    implements Declaration {

  /** A constant, with its name in Java and its key in the input. */
  public record Constant(
      Location location, String name, String key, List<String> aliases, boolean fallback)
      implements Named {}

  /** The enum as the type of a value without annotations. */
  public TypeUse asTypeUse() {
    return TypeUse.plain(new TypeModel.EnumType(this), type());
  }

  /** The constant that stands for unknown names. */
  public Optional<Constant> fallback() {
    return constants.stream().filter(Constant::fallback).findFirst();
  }

  @Override
  public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
    return visitor.enumeration(this);
  }

  @Override
  public List<TypeUse> delegates() {
    return List.of();
  }
}
