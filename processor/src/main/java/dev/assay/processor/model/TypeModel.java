package dev.assay.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import javax.lang.model.element.TypeElement;

/** What kind of value a slot holds. */
public sealed interface TypeModel {
  /** The slots directly below. */
  default List<TypeUse> children() {
    return List.of();
  }

  /** A built-in type, as its box; also {@code byte[]} and {@code Object}. */
  record ScalarType(Class<?> type) implements TypeModel {}

  /** An enum. */
  record EnumType(EnumModel model) implements TypeModel {}

  /** What is read from an array. A {@code Collection} is a list. */
  record SequenceType(Container container, TypeUse item) implements TypeModel {
    @Override
    public List<TypeUse> children() {
      return List.of(item);
    }
  }

  /** The Java type of a sequence. */
  enum Container {
    LIST,
    SET,
    ARRAY
  }

  /** A map. */
  record MapType(TypeUse key, TypeUse value) implements TypeModel {
    @Override
    public List<TypeUse> children() {
      return List.of(key, value);
    }
  }

  /** An {@code Optional}, or one of its primitive kinds. */
  record OptionalType(Class<?> wrapper, TypeUse content) implements TypeModel {
    @Override
    public List<TypeUse> children() {
      return List.of(content);
    }
  }

  /** A {@code Patch}, which only a component can be. */
  record PatchType(TypeUse content) implements TypeModel {
    @Override
    public List<TypeUse> children() {
      return List.of(content);
    }
  }

  /**
   * A type with a generated parser, which is all that may be used of it if it is compiled.
   *
   * @param element the record, union or transformer
   * @param readFromText whether its input is a single value, as that of a branded string is
   */
  record ParseableType(
      TypeElement element, GeneratedNames names, List<TypeUse> arguments, boolean readFromText)
      implements TypeModel {
    @Override
    public List<TypeUse> children() {
      return arguments;
    }
  }

  /** A type variable of the declaration. */
  record VariableType(String name) implements TypeModel {}

  /** The wire is read, and what the transformer makes of it is checked as the target. */
  record TransformedType(ClassName transformer, TypeUse input, TypeUse target)
      implements TypeModel {
    @Override
    public List<TypeUse> children() {
      return List.of(input, target);
    }
  }

  /** A type that Assay cannot read: a transformer's result, or a type that has been reported. */
  record OpaqueType() implements TypeModel {}
}
