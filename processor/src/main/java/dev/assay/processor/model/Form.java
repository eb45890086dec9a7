package dev.assay.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import javax.lang.model.element.TypeElement;

/** What kind of value a slot holds. */
public sealed interface Form {
  /** The slots directly below. */
  default List<Slot> children() {
    return List.of();
  }

  /** A built-in type, as its box; also {@code byte[]} and {@code Object}. */
  record Scalar(Class<?> type) implements Form {}

  /** An enum. */
  record Enumerated(EnumModel model) implements Form {}

  /** What is read from an array. A {@code Collection} is a list. */
  record Sequence(Container container, Slot item) implements Form {
    @Override
    public List<Slot> children() {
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
  record Mapping(Slot key, Slot value) implements Form {
    @Override
    public List<Slot> children() {
      return List.of(key, value);
    }
  }

  /** An {@code Optional}, or one of its primitive kinds. */
  record Maybe(Class<?> wrapper, Slot content) implements Form {
    @Override
    public List<Slot> children() {
      return List.of(content);
    }
  }

  /** A {@code Patch}, which only a component can be. */
  record Patched(Slot content) implements Form {
    @Override
    public List<Slot> children() {
      return List.of(content);
    }
  }

  /**
   * A type with a generated parser, which is all that may be used of it if it is compiled.
   *
   * @param element the record, union or transformer
   * @param readFromText whether its input is a single value, as that of a branded string is
   */
  record Nested(TypeElement element, Names names, List<Slot> arguments, boolean readFromText)
      implements Form {
    @Override
    public List<Slot> children() {
      return arguments;
    }
  }

  /** A type variable of the declaration. */
  record Variable(String name) implements Form {}

  /** The wire is read, and what the transformer makes of it is checked as the target. */
  record Transformed(ClassName transformer, Slot wire, Slot target) implements Form {
    @Override
    public List<Slot> children() {
      return List.of(wire, target);
    }
  }

  /** A type that Assay cannot read: a transformer's result, or a type that has been reported. */
  record Opaque() implements Form {}
}
