package dev.assay.write;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Result;
import dev.assay.scalar.Blanks;
import dev.assay.spi.BaseEncoder;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Member;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes forms and flat strings. What they can hold depends on defaults, unions and every rule of
 * the parser. Instead of repeating those rules, this class parses its output and compares the
 * result.
 *
 * @param <T> the type of the value
 */
public final class FlatForms<T> {
  private final BaseEncoder<T> plain;
  private final boolean form;

  /** The value with its secrets, which is what must read back. */
  private final @Nullable Object whole;

  private FlatForms(BaseEncoder<T> plain, T value, boolean form) {
    this.plain = ConfiguredEncoder.of(plain, Setting.FLAT);
    this.form = form;
    whole = this.plain.toTree(value);
  }

  public static <T> String form(BaseEncoder<T> encoder, T value) {
    return entries(encoder, value, true).toForm();
  }

  public static <T> Map<String, String> strings(BaseEncoder<T> encoder, T value) {
    return entries(encoder, value, false).toStrings();
  }

  private static <T> FlatEntries entries(BaseEncoder<T> encoder, T value, boolean form) {
    Object tree = ConfiguredEncoder.of(encoder, Setting.FLAT).toTree(value);
    List<Object> lost = List.of();
    if (tree instanceof Map || tree instanceof List) {
      FlatForms<T> check = new FlatForms<>(ConfiguredEncoder.withoutSettings(encoder), value, form);
      lost = check.firstLoss(false);
      if (lost == null || check.firstLoss(true) == null) {
        return new FlatEntries(tree, form, lost != null);
      }
    }
    throw ValueWriter.refusal(
        visiblePart(lost, encoder.redacted().toTree(value)),
        "is "
            + kindAt(lost, tree)
            + ", which "
            + (form ? "a form" : "flat strings")
            + " cannot hold");
  }

  private static String kindAt(List<Object> path, @Nullable Object tree) {
    Object node = tree;
    for (Object step : path) {
      node = children(node).get(step);
    }
    if (node instanceof String text && Blanks.isBlank(text)) {
      return "blank text";
    }
    if (node == null || List.of().equals(node) || Map.of().equals(node)) {
      return "empty in a place where that differs from absent";
    }
    return path.isEmpty() ? "no object" : "a value that would be read as another";
  }

  /** Returns the path of the first value that would not read back, or null if all would. */
  private @Nullable List<Object> firstLoss(boolean explicit) {
    FlatEntries entries = new FlatEntries(whole, form, explicit);
    try {
      return firstLoss(form ? Input.form(entries.toForm()) : Input.strings(entries.toStrings()));
    } catch (IllegalStateException lacksContext) {
      return firstDoubt();
    }
  }

  private @Nullable List<Object> firstLoss(Input input) {
    Result<?> flat = plain.parser().parse(input);
    if (flat.isOk() && Objects.equals(whole, treeOf(flat))) {
      return null;
    }
    // Parse the tree too: a change or an issue that also arises there comes from a normaliser or a
    // constraint, and is not a loss in the flat form.
    Result<?> strict = plain.parser().parse(Input.of(whole));
    if (flat.isOk()) {
      return difference(strict.isOk() ? treeOf(strict) : whole, treeOf(flat));
    }
    for (Issue issue : flat.issues()) {
      if (strict.issues().stream().noneMatch(other -> other.path().equals(issue.path()))) {
        return issue.path().segments();
      }
    }
    return firstDoubt();
  }

  @SuppressWarnings("unchecked") // The parser is the encoder's own.
  private @Nullable Object treeOf(Result<?> parsed) {
    return plain.toTree((T) parsed.orElseThrow());
  }

  private @Nullable List<Object> firstDoubt() {
    return new FlatDoubts(form)
        .first(whole, BaseParser.from(plain.parser()).descriptor(), Member.Role.REQUIRED);
  }

  private static @Nullable List<Object> difference(@Nullable Object one, @Nullable Object other) {
    if (!(one instanceof Map || one instanceof List)) {
      return Objects.equals(one, other) ? null : new ArrayList<>();
    }
    Map<Object, @Nullable Object> ours = children(one);
    Map<Object, @Nullable Object> theirs = children(other);
    Map<Object, @Nullable Object> both = new LinkedHashMap<>(ours);
    both.putAll(theirs);
    for (Object key : both.keySet()) {
      List<Object> path =
          ours.containsKey(key) && theirs.containsKey(key)
              ? difference(ours.get(key), theirs.get(key))
              : new ArrayList<>();
      if (path != null) {
        path.add(0, key);
        return path;
      }
    }
    return other instanceof Map || other instanceof List ? null : new ArrayList<>();
  }

  /** Returns the entries of a map, or the items of a list by index. */
  static Map<Object, @Nullable Object> children(@Nullable Object tree) {
    Map<Object, @Nullable Object> children = new LinkedHashMap<>();
    if (tree instanceof Map<?, ?> map) {
      children.putAll(map);
    } else if (tree instanceof List<?> items) {
      items.forEach(item -> children.put(children.size(), item));
    }
    return children;
  }

  /** Cuts a path where it enters a secret, whose keys must not show. */
  private static List<Object> visiblePart(List<Object> path, @Nullable Object redacted) {
    Object node = redacted;
    int length = 0;
    while (length < path.size() && children(node).containsKey(path.get(length))) {
      node = children(node).get(path.get(length++));
    }
    return path.subList(0, length);
  }
}
