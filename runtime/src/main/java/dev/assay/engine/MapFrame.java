package dev.assay.engine;

import dev.assay.Issue;
import dev.assay.spi.Cursor;
import dev.assay.spi.Entries;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An object that is read as a map, or the other keys of a record.
 *
 * @param <K> the type of a key
 * @param <V> the type of a value
 */
public final class MapFrame<K, V> extends Frame implements Entries<K, V> {
  /** Whether all the rest of a flat key is this map's key. */
  public final boolean scalarValues;

  private final boolean ownsLevel;
  private final Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
  private @Nullable DuplicateDetector distinct;
  private @Nullable Object parsedKey;
  private int secretsBefore;
  private boolean secretKey;

  MapFrame(Walker in, boolean scalarValues, boolean ownsLevel) {
    super(in);
    this.scalarValues = scalarValues;
    this.ownsLevel = ownsLevel;
  }

  static <K, V> @Nullable Entries<K, V> open(Walker in, boolean scalarValues) {
    MapFrame<K, V> frame = new MapFrame<>(in, scalarValues, true);
    return in.opened(in.openObject(frame), "object") ? frame : null;
  }

  @Override
  public boolean next() {
    return !context.stopped && in.nextKey(this);
  }

  @Override
  public Cursor keyCursor() {
    mark = context.count;
    secretsBefore = context.secrets;
    return in.overKey(key);
  }

  @Override
  public void key(@Nullable K parsed) {
    secretKey = context.secrets != secretsBefore;
    if (context.count == mark && !isNew(parsed)) {
      context.report(Issue.DUPLICATE, "duplicate.key", null);
    }
    parsedKey = context.count == mark ? parsed : DuplicateDetector.invalid();
  }

  private boolean isNew(@Nullable K parsed) {
    if (parsed instanceof String) {
      return !map.containsKey(parsed);
    }
    if (distinct == null) {
      distinct = new DuplicateDetector(context);
    }
    return distinct.add(parsed);
  }

  @Override
  public void value(@Nullable V value) {
    if (context.count == mark) {
      map.put(parsedKey, value);
    } else {
      map.put(parsedKey, DuplicateDetector.invalid());
      context.atKey(key, secretKey);
    }
  }

  @Override
  @SuppressWarnings("unchecked") // Keys and values are as they were added.
  public Map<K, V> toMap() {
    if (ownsLevel) {
      context.leave();
    }
    return (Map<K, V>) Collections.unmodifiableMap(map);
  }
}
