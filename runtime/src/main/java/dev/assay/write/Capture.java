package dev.assay.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps a value as a tree, for a writer that must look at it before it is written. */
final class Capture extends TreeWriter {
  private final ValueWriter owner;

  /** The keys taken so far, which are those of one map. */
  private final Set<String> keys = new HashSet<>();

  /** Whether the value that is kept is secret, or has a part that is. */
  private boolean secret;

  Capture(ValueWriter owner) {
    super(owner.settings | Setting.RAW_AS_IT_IS);
    this.owner = owner;
    depth = owner.depth;
  }

  @Override
  public boolean withholds() {
    secret = true;
    return super.withholds();
  }

  @Override
  List<Object> path() {
    List<Object> path = new ArrayList<>(owner.path());
    // The owner may be within a secret, whose keys must not show.
    path.addAll(owner instanceof TreeWriter tree && tree.isConcealed() ? List.of() : super.path());
    return path;
  }

  @Override
  public IllegalArgumentException refusal(String reason) {
    IllegalArgumentException unplaced = owner.refusal(reason);
    return owner instanceof TreeWriter ? super.refusal(reason) : unplaced;
  }

  @Nullable String takeKey() {
    boolean withheld = secret && (isEmpty() || has(Setting.HIDING));
    if (secret && !withheld) {
      owner.concealKey();
    }
    secret = false;
    Object key = take();
    if (withheld) {
      return null;
    }
    String text = FlatEntries.text(key);
    if (text == null) {
      throw owner.refusal("has a key that is not one string");
    }
    if (!keys.add(text)) {
      throw owner.refusal("has two keys that are written alike");
    }
    return text;
  }

  void takeValue(String... nullTexts) {
    if (isEmpty()) {
      owner.withholds();
      return;
    }
    Object value = take();
    if (value instanceof String text
        && List.of(nullTexts).contains(text)
        && !(secret && has(Setting.HIDING))) {
      throw owner.refusal("is a text that @NullIf reads as null");
    }
    ClassEncoder.writeAny(value, owner, false);
  }
}
