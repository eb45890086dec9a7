package dev.assay.llm;

import dev.assay.Issue;
import dev.assay.spi.Node;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A property of an object, with the ways in which it may be left without a value. */
final class Field {
  enum Absence {
    NEVER,
    /** Being absent gives a default, or means the same as null. */
    AS_NULL,
    /** It has a default and may be null, so null is a value of its own. */
    DEFAULT_BESIDE_NULL,
    /** It is a patch that may clear its value: absent and null differ, and both are needed. */
    UNCHANGED_BESIDE_NULL
  }

  /** The component's name in Java with its record's, for messages to the programmer. */
  final String label;

  /** Its key, and then its aliases. */
  final List<String> keys;

  final ShapeUse use;
  final Absence absence;

  final boolean isPatch;
  final boolean isTransformed;

  /** Whether a change that needs to tell absent from null is written as {@code {"value": ...}}. */
  private final boolean wrapped;

  /** Whether the schema lets the model leave out a required component, which is then empty. */
  private boolean madeOptional;

  Field(
      String label,
      List<String> keys,
      ShapeUse use,
      Absence absence,
      boolean isPatch,
      boolean isTransformed,
      boolean wrapped) {
    this.isTransformed = isTransformed;
    this.isPatch = isPatch;
    this.label = label;
    this.keys = keys;
    this.use = use;
    this.absence = absence;
    this.wrapped = wrapped;
  }

  static Field required(String key, ShapeUse use) {
    return required("", key, use);
  }

  static Field required(String label, String key, ShapeUse use) {
    return new Field(label, List.of(key), use, Absence.NEVER, false, false, false);
  }

  String key() {
    return keys.get(0);
  }

  boolean isRequired() {
    return absence == Absence.NEVER && !madeOptional;
  }

  /** Lets the model leave this out, if there is an empty value for that to mean. */
  void makeOptional() {
    Shape shape = use.shape().resolved();
    madeOptional = use.nullable() || shape instanceof ListShape || shape instanceof MapShape;
  }

  /** Returns what the parser gets if the model leaves this out, or null if it gets nothing. */
  @Nullable Node whenAbsent() {
    if (!madeOptional) {
      return null;
    }
    return Json.node(
        use.nullable() ? null : use.shape().resolved() instanceof ListShape ? List.of() : Map.of());
  }

  /**
   * Returns how it is written where it may be left out. A provider that limits unions counts a
   * nullable as one, so with {@code savesUnions} a null that adds nothing is not offered.
   */
  ShapeUse asOptional(boolean savesUnions) {
    return savesUnions && absence == Absence.AS_NULL ? use.nullable(false) : use;
  }

  /** Returns how it is written where every key is required. */
  ShapeUse asRequired() {
    if (wrapped) {
      Shape change = new RecordShape(List.of(required("value", use)), null);
      return new ShapeUse(change, true, "Null leaves it unchanged.");
    }
    return absence == Absence.AS_NULL ? use.nullable(true) : use;
  }

  /** Returns null if the value stands for an absent key. */
  @Nullable Node read(@Nullable Object value, Place at, ReplyReader in) {
    if (value == null) {
      return (wrapped || (absence == Absence.AS_NULL && !use.nullable())) ? null : Json.node(null);
    }
    if (!wrapped) {
      return use.read(value, at, in);
    }
    if (in.unquoted(value) instanceof Map<?, ?> change && change.keySet().equals(Set.of("value"))) {
      return use.read(change.get("value"), at.inside("value"), in);
    }
    in.report(at, Issue.INVALID_TYPE, "must be null, or an object with just a value");
    return null;
  }
}
