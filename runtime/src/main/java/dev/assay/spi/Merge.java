package dev.assay.spi;

import dev.assay.Options;
import dev.assay.Patch;
import dev.assay.Result;
import dev.assay.Validator;
import dev.assay.engine.KeyTable;
import dev.assay.engine.ParseContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Applies a partial record to a whole one, a component at a time. Where there is no whole one yet,
 * as for an empty optional component, the patch must give all that is required.
 *
 * @param <R> the type of the whole record
 */
public final class Merge<R> {
  private final ParseContext issues;
  private final @Nullable R current;
  private final KeyTable keys;

  /** The nested records that were patched and are not validated yet, by their components. */
  private final Map<String, Object> unvalidated = new LinkedHashMap<>();

  /** Begins to patch {@code current}, whose type has these keys. */
  public Merge(@Nullable R current, Keys keys) {
    this(current, keys, Options.defaults());
  }

  /** Begins to patch {@code current}, whose type has these keys, with options for validation. */
  public Merge(@Nullable R current, Keys keys, Options options) {
    issues = new ParseContext(options);
    this.current = current;
    this.keys = (KeyTable) keys;
    issues.enter();
  }

  /** Returns the patch's value, else the current one, else {@code empty} if that is allowed. */
  public <T> @Nullable T value(
      String component, Patch<T> patch, Function<R, T> accessor, Patch<T> empty) {
    if (patch.isPresent()) {
      return patch.get();
    }
    if (current != null) {
      return accessor.apply(current);
    }
    if (empty.isPresent()) {
      return empty.get();
    }
    issues.require(null);
    keys.place(component, issues);
    return null;
  }

  /** Returns the current value of a component, or null if there is no current record. */
  public <T> @Nullable T current(Function<R, T> accessor) {
    return current == null ? null : accessor.apply(current);
  }

  /** Returns the change to a nested record, made by applying its own patch. */
  @SuppressWarnings("NullAway") // A nullable component is patched with null.
  public <P, T> Patch<T> nested(String component, Patch<P> patch, Function<P, Result<T>> apply) {
    if (!patch.isPresent()) {
      return Patch.absent();
    }
    T value = patch.get() == null ? null : issues.accept(apply.apply(patch.get()));
    keys.place(component, issues);
    Object record = value instanceof Optional<?> optional ? optional.orElse(null) : value;
    if (record != null) {
      unvalidated.put(component, record);
    }
    return Patch.of(value);
  }

  /** Returns the current entries with the patch's added or replaced. */
  public <K, V> Map<K, V> entries(Map<K, V> patch, Function<R, Map<K, V>> accessor) {
    Map<K, V> merged = new LinkedHashMap<>(current == null ? Map.of() : accessor.apply(current));
    merged.putAll(patch);
    return Collections.unmodifiableMap(merged);
  }

  /** Constructs the record, unless there are issues, and validates it. */
  public Result<R> build(Supplier<R> constructor, Validator<R> validator) {
    return build(constructor, validator, true);
  }

  /**
   * Constructs the record, unless there are issues. {@code validates} is true only for the
   * outermost record. Its validation covers the nested records, which would otherwise be validated
   * once for each level.
   */
  public Result<R> build(Supplier<R> constructor, Validator<R> validator, boolean validates) {
    RuntimeException refusal = null;
    R merged = null;
    try {
      merged = issues.count() == 0 ? constructor.get() : null;
    } catch (RuntimeException e) {
      refusal = e;
    }
    if (merged != null) {
      return validates ? validator.validate(merged, issues.options) : Result.ok(merged);
    }
    // No outer record will validate these now, and they may be what the constructor failed on.
    for (Map.Entry<String, Object> nested : unvalidated.entrySet()) {
      BaseValidator.byClass().check(nested.getValue(), issues);
      keys.place(nested.getKey(), issues);
    }
    issues.leave();
    if (refusal != null && issues.count() == 0) {
      if (!(refusal instanceof IllegalArgumentException invalid)) {
        throw refusal;
      }
      issues.refuse(invalid, keys);
    }
    return issues.result(null);
  }
}
