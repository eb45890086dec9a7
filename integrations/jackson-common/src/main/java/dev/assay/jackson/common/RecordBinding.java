package dev.assay.jackson.common;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Primitives;
import dev.assay.Result;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a mapper reads the components of one record. It uses the mapper's own deserializer for each,
 * so every annotation, mix-in, module and feature counts. Indexes are those of the components.
 */
public abstract class RecordBinding {
  RecordBinding() {}

  /** Returns the component that the mapper would set from a key, or -1. */
  public abstract int componentOf(String key);

  /** Returns the key that the mapper reads a component from, or null if it never sets it. */
  public abstract @Nullable String keyOf(int component);

  /** Returns whether the mapper refuses a key that sets no component. */
  public abstract boolean refusesUnknown(String key);

  /** Converts a tree of maps, lists and scalars to the type of a component that has a key. */
  public final Result<Converted> read(int component, @Nullable Object tree) {
    return convert(component, JsonWriter.write(tree));
  }

  /** Returns what the mapper gives a component whose key is absent. */
  public final Result<Converted> absent(int component) {
    return convert(component, null);
  }

  /** Returns a tree with the classes that the mapper chooses where the type is {@code Object}. */
  public final @Nullable Object readUntyped(@Nullable Object tree) {
    return untyped(JsonWriter.write(tree));
  }

  abstract @Nullable Object untyped(String json);

  abstract Result<Converted> convert(int component, @Nullable String json);

  /** Jackson's own message is left out, because it quotes the input. */
  static Result<Converted> refusal(@Nullable String json, boolean wrongKind, List<?> path) {
    Issue issue =
        json == null || json.equals("null")
            ? Primitives.any().parse(Input.of(null)).issues().get(0)
            : Issue.of(wrongKind ? Issue.INVALID_TYPE : Issue.INVALID_FORMAT, "is invalid");
    return Result.err(ValueReader.under(path, List.of(issue)));
  }

  static IllegalStateException badDefinition(Class<?> record, Exception cause) {
    return new IllegalStateException(
        "The mapper cannot read a component of " + record.getName(), cause);
  }
}
