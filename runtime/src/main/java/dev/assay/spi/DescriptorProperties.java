package dev.assay.spi;

import dev.assay.spi.Descriptor.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a {@link Descriptor} tells its consumers. The subclass has the ways to make one. */
abstract sealed class DescriptorProperties permits Descriptor {
  final Kind kind;
  final Class<?> type;

  // Descriptor sets these only on a fresh copy, before it is returned.
  List<Member> members;
  boolean output;
  @Nullable Descriptor key;
  @Nullable Descriptor item;
  @Nullable Supplier<Descriptor> target;
  @Nullable Class<?> declaredType;
  List<Descriptor> arguments = List.of();
  @Nullable String discriminator;
  @Nullable String defaultTag;
  Class<?> tagType = String.class;
  @Nullable String separator;
  boolean oneOrMany;
  boolean holdsIssues;
  boolean nullIsDefault;
  boolean rejectsUnknown;
  List<List<String>> exactlyOnes = List.of();
  @Nullable List<String> nullTexts;
  boolean coerced;
  boolean secret;
  boolean transformed;
  boolean defaulted;
  List<Consumer<ConstraintVisitor>> constraints = List.of();
  List<Class<?>> context = List.of();
  Map<String, Object> notes = Map.of();
  @Nullable Map<String, Object> keywords;

  DescriptorProperties(Kind kind, Class<?> type, List<Member> members) {
    this.kind = kind;
    this.type = type;
    this.members = members;
  }

  /** Returns the shape. */
  public Kind kind() {
    return kind;
  }

  /** Returns the Java type that is read; {@code Object} for a reference, or if it is not known. */
  public Class<?> type() {
    return type;
  }

  /** Returns the components, constants or union members, in the order of their declaration. */
  public List<Member> members() {
    return members;
  }

  /** Returns the keys of a map. */
  public Descriptor key() {
    return Objects.requireNonNull(key, "not a map");
  }

  /** Returns the items of a list, or the values of a map. */
  public Descriptor item() {
    return Objects.requireNonNull(item, "not a list or a map");
  }

  /** Returns what a reference stands for. What the reference itself says holds as well. */
  public Descriptor target() {
    return Objects.requireNonNull(target, "not a reference").get();
  }

  /** Returns the {@code @Parseable} type that this defines, or null if it has no name. */
  public @Nullable Class<?> declaredType() {
    return declaredType;
  }

  /** Returns references to the type arguments of a generic {@link #declaredType()}. */
  public List<Descriptor> arguments() {
    return arguments;
  }

  /** Returns the key of a union's tag, or null if it is untagged. */
  public @Nullable String discriminator() {
    return discriminator;
  }

  /** Returns the tag that a union assumes if there is none, or null. */
  public @Nullable String defaultTag() {
    return defaultTag;
  }

  /**
   * Returns what an enum's names or a union's tags are: {@code String}, {@code Long} or {@code
   * Boolean}.
   */
  public Class<?> tagType() {
    return tagType;
  }

  /** Returns a member's key as the JSON value that it is written as. */
  public Object tagValue(String name) {
    return tagType == Long.class
        ? (Object) Long.valueOf(name)
        : tagType == Boolean.class ? (Object) Boolean.valueOf(name) : name;
  }

  /** Returns the separator of a list that may be written as one string, or null. */
  public @Nullable String separator() {
    return separator;
  }

  /** Returns whether a single item may stand for a list. */
  public boolean isOneOrMany() {
    return oneOrMany;
  }

  /** Returns the JSON that a string holds, or null if it is plain text or no string. */
  public @Nullable Descriptor jsonContent() {
    return kind == Kind.SCALAR ? item : null;
  }

  /** Returns whether the value is a {@code Result}, so that its faults do not fail the input. */
  public boolean holdsIssues() {
    return holdsIssues;
  }

  /** Returns whether a key that no member of an object has is an issue. */
  public boolean rejectsUnknown() {
    return rejectsUnknown;
  }

  /** Returns the groups of members, by their names in Java, of which exactly one must be given. */
  public List<List<String>> exactlyOnes() {
    return exactlyOnes;
  }

  /** Returns whether null is a value. */
  public boolean isNullable() {
    return nullTexts != null;
  }

  /** Returns the texts that are read as null. */
  public List<String> nullTexts() {
    return nullTexts == null ? List.of() : nullTexts;
  }

  /** Returns whether this value, and all below it, is coerced whatever the options say. */
  public boolean isCoerced() {
    return coerced;
  }

  /** Returns whether this value, and all below it, is secret. */
  public boolean isSecret() {
    return secret;
  }

  /** Returns whether a transformer gets the value that is described, and may still refuse it. */
  public boolean isTransformed() {
    return transformed;
  }

  /** Returns whether this describes what an encoder writes, which is normalised already. */
  public boolean isOutput() {
    return output;
  }

  /** Returns whether there is a default, even if the {@link #notes()} do not show its value. */
  public boolean hasDefault() {
    return defaulted;
  }

  /**
   * Returns the documentation, as JSON values under the names that JSON Schema has for it: {@code
   * description}, {@code examples}, {@code default}, and the key of each {@code @Meta}.
   */
  public Map<String, Object> notes() {
    return notes;
  }

  /**
   * Returns the JSON Schema keywords of a parser that describes itself only by {@code schema()},
   * whose constraints are known in no other form; or else null.
   */
  public @Nullable Map<String, Object> keywords() {
    return keywords;
  }

  /** Returns the classes that the rules of this declaration take as {@code @Context}. */
  public List<Class<?>> context() {
    return context;
  }

  /** Tells a visitor of each normaliser and constraint, in the order in which they apply. */
  public void accept(ConstraintVisitor visitor) {
    for (Consumer<ConstraintVisitor> constraint : constraints) {
      constraint.accept(visitor);
    }
  }

  /** Returns the descriptors that lie directly below this one, but for its type arguments. */
  List<Descriptor> parts() {
    List<Descriptor> parts = new ArrayList<>();
    for (Member member : members) {
      parts.add(member.value());
    }
    if (key != null) {
      parts.add(key);
    }
    if (item != null) {
      parts.add(item);
    }
    if (target != null) {
      parts.add(target.get());
    }
    return parts;
  }
}
