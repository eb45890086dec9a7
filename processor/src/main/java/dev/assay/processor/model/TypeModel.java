package dev.assay.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The kind of a type, with the types inside it. */
public sealed interface TypeModel {
  /** Handles every kind of type, so that a new kind cannot be forgotten. */
  interface Visitor<R extends @Nullable Object> {
    R scalar(ScalarType type);

    R enumeration(EnumType type);

    R sequence(SequenceType type);

    R map(MapType type);

    R optional(OptionalType type);

    R patch(PatchType type);

    R jsonText(JsonTextType type);

    R result(ResultType type);

    R parseable(ParseableType type);

    R variable(VariableType type);

    R transformed(TransformedType type);

    R opaque(OpaqueType type);
  }

  <R extends @Nullable Object> R accept(Visitor<R> visitor);

  /** The types directly inside this one. */
  List<TypeUse> children();

  /** A type with no other inside it. */
  sealed interface Leaf extends TypeModel {
    @Override
    default List<TypeUse> children() {
      return List.of();
    }
  }

  /** A type that hands its input value, as it is, to the type inside it. */
  sealed interface Wrapper extends TypeModel {
    TypeUse content();

    @Override
    default List<TypeUse> children() {
      return List.of(content());
    }
  }

  /** A type that holds any number of items or entries. */
  sealed interface Aggregate extends TypeModel {
    Order order();
  }

  /** The order in which a container keeps its items or keys. */
  enum Order {
    AS_GIVEN,
    /** That of a {@code SortedSet} or a {@code SortedMap}. */
    NATURAL,
    /** That of an {@code EnumSet} or an {@code EnumMap}. */
    ORDINAL
  }

  /** A built-in type, as its box; also {@code byte[]} and {@code Object}. */
  record ScalarType(Class<?> type) implements Leaf {
    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.scalar(this);
    }
  }

  /** An enum. */
  record EnumType(EnumModel model) implements Leaf {
    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.enumeration(this);
    }
  }

  /**
   * A list, set or array. A {@code Collection} is read as a list.
   *
   * @param oneOrMany whether a single item may stand for it
   * @param separator the text between the items if the list may be one string, or null
   */
  record SequenceType(
      Container container, Order order, TypeUse item, boolean oneOrMany, @Nullable String separator)
      implements Aggregate {
    public SequenceType(Container container, Order order, TypeUse item) {
      this(container, order, item, false, null);
    }

    /** Whether the input may be a single value or text, and not an array. */
    public boolean mayBeBare() {
      return oneOrMany || separator != null;
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.sequence(this);
    }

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
  record MapType(Order order, TypeUse key, TypeUse value) implements Aggregate {
    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.map(this);
    }

    @Override
    public List<TypeUse> children() {
      return List.of(key, value);
    }
  }

  /** An {@code Optional}, or one of its primitive kinds. */
  record OptionalType(Class<?> wrapper, TypeUse content) implements Wrapper {
    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.optional(this);
    }

    /** The name of the wrapper's method that gives the content. */
    public String getter() {
      return wrapper == Optional.class
          ? "get"
          : wrapper.getSimpleName().replace("Optional", "getAs");
    }
  }

  /** A {@code Patch}, which only a component can be. */
  record PatchType(TypeUse content) implements Wrapper {
    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.patch(this);
    }
  }

  /**
   * A type with a generated parser. If it comes from another compilation, its model is unknown.
   *
   * @param readFromText whether its input is a single value, as that of a branded string is
   * @param soleComponent the name of its component if it is a record that has exactly one
   */
  record ParseableType(
      GeneratedNames names,
      List<TypeUse> arguments,
      boolean readFromText,
      @Nullable String soleComponent)
      implements TypeModel {
    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.parseable(this);
    }

    /** The record, union or transformer; {@link Scope} knows it by this name. */
    public ClassName name() {
      return names.type();
    }

    @Override
    public List<TypeUse> children() {
      return arguments;
    }
  }

  /** A value under {@code @JsonText}. Its content has the same Java type, and all constraints. */
  record JsonTextType(TypeUse content) implements TypeModel {
    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.jsonText(this);
    }

    @Override
    public List<TypeUse> children() {
      return List.of(content);
    }
  }

  /** A {@code Result}, which keeps the issues of its content to itself. */
  record ResultType(TypeUse content) implements Wrapper {
    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.result(this);
    }
  }

  /** A type variable of the declaration. */
  record VariableType(String name) implements Leaf {
    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.variable(this);
    }
  }

  /**
   * A type under {@code @Transform}: {@code input} is read, and the result is checked as {@code
   * target}.
   *
   * @param reversible whether the transformer is a {@code Codec} for exactly this type
   * @param conversion null for a user's transformer; otherwise {@code transformer} only names the
   *     class that has the conversion's member
   */
  record TransformedType(
      UserClass transformer,
      boolean reversible,
      TypeUse input,
      TypeUse target,
      @Nullable Conversion conversion)
      implements Wrapper {
    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.transformed(this);
    }

    @Override
    public TypeUse content() {
      return input;
    }

    @Override
    public List<TypeUse> children() {
      return List.of(input, target);
    }
  }

  /** A type that Assay does not read: a transformer's result, or a type that has an error. */
  record OpaqueType() implements Leaf {
    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.opaque(this);
    }
  }
}
