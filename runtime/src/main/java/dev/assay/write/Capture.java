package dev.assay.write;

import dev.assay.RawJson;
import dev.assay.scalar.Blanks;
import dev.assay.spi.Token;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Keeps a value as a tree, for a writer that must look at it before it is written. */
final class Capture extends TreeWriter {
  /** A number with the text that was chosen for it, which its class alone does not tell. */
  record Literal(Number value, String json) {
    @Override
    public String toString() {
      return json;
    }
  }

  private final ValueWriter owner;

  /** The keys taken so far, to find duplicates. A capture serves only one map. */
  private final Set<String> keys = new HashSet<>();

  /** Whether the value that is kept is secret, or has a part that is. */
  private boolean secret;

  Capture(ValueWriter owner) {
    super(owner.settings);
    this.owner = owner;
    depth = owner.depth;
  }

  @Override
  void number(Number value, String json) {
    put(new Literal(value, json));
  }

  @Override
  void raw(RawJson value) {
    put(value);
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
    boolean withheld = isHidden();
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

  /** Returns whether the value, or a part of it, has been replaced or left out. */
  private boolean isHidden() {
    return isEmpty() || (secret && has(Setting.HIDING));
  }

  /** Returns whether the whole value was left out, and then leaves it out of the owner too. */
  private boolean wasLeftOut() {
    if (isEmpty()) {
      owner.withholds();
    }
    return isEmpty();
  }

  void respell(String text, String spelling) {
    if (!isHidden()) {
      Object value = take();
      put(text.equals(value) ? spelling : value);
    }
  }

  void takeValue(String... nullTexts) {
    boolean hidden = isHidden();
    if (!wasLeftOut()) {
      Object value = take();
      if (!hidden && value instanceof String text && List.of(nullTexts).contains(text)) {
        throw owner.refusal("is a text that @NullIf reads as null");
      }
      ClassEncoder.writeAny(value, owner, false);
    }
  }

  void takeJsonText() {
    if (!wasLeftOut()) {
      JsonWriter json = new JsonWriter(0);
      ClassEncoder.writeAny(take(), json, false);
      json.finish();
      owner.value(new String(json.bytes, 0, json.size, StandardCharsets.UTF_8));
      JsonBytes.giveBack(json.bytes);
    }
  }

  void takeJoined(String separator, boolean blankIsNull) {
    List<?> items = (List<?>) require(take());
    StringJoiner joined = new StringJoiner(separator);
    boolean readsBack = !items.isEmpty() || !(blankIsNull || has(Setting.FLAT));
    for (Object item : items) {
      String text = FlatEntries.text(item);
      readsBack &=
          text != null
              && !text.isEmpty()
              && Blanks.trim(text).equals(text)
              && (text + separator).indexOf(separator) == text.length();
      joined.add(text);
    }
    ClassEncoder.writeAny(readsBack ? joined.toString() : items, owner, false);
  }

  void takeFallback(
      @Nullable Token tagKey, Class<?> tagType, @Nullable Token spare, String... known) {
    boolean hidden = isHidden();
    if (!wasLeftOut()) {
      Object tree = take();
      ClassEncoder.writeAny(
          hidden ? tree : Fallbacks.tagged(tree, tagKey, tagType, spare, List.of(known), owner),
          owner,
          false);
    }
  }
}
