package dev.assay.cursor;

import dev.assay.Issue;
import dev.assay.distinct.DistinctMap;
import dev.assay.distinct.DistinctValues;
import dev.assay.engine.Containers;
import dev.assay.engine.Structure;
import dev.assay.report.Escapes;
import dev.assay.spi.Cursor;
import dev.assay.spi.Entries;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Collects the entries of an object, or the {@code @Rest} of a record, into a map.
 *
 * @param <K> the type of a key
 * @param <V> the type of a value
 */
public final class MapEntries<K, V> extends CollectionFrame implements Entries<K, V> {
  private final ParseCursor cursor;

  /** False for the {@code @Rest} of a record, which closes the object itself. */
  private final boolean ownsObject;

  /** The entries while all keys are strings or enums, whose hash codes input cannot abuse. */
  private final Map<@Nullable Object, @Nullable Object> plain = new LinkedHashMap<>();

  /**
   * Replaces {@code plain}, together with {@code values}, once a key has another type or entries
   * are no longer kept.
   */
  private @Nullable DistinctValues keys;

  private List<@Nullable Object> values = List.of();
  private @Nullable Object parsedKey;
  private boolean validKey;
  private int secretsBefore;
  private boolean secretKey;
  private boolean readsKey;

  MapEntries(ParseCursor cursor, int maxSize, boolean ownsObject) {
    super(cursor.source, maxSize);
    this.cursor = cursor;
    this.ownsObject = ownsObject;
  }

  static <K, V> @Nullable Entries<K, V> open(
      ParseCursor cursor, boolean scalarValues, int maxSize) {
    MapEntries<K, V> frame = new MapEntries<>(cursor, maxSize, true);
    if (cursor.source.openMap(frame, scalarValues)) {
      return cursor.entered(frame);
    }
    return cursor.switchToJson(Structure.OBJECT) ? open(cursor, scalarValues, maxSize) : null;
  }

  @Override
  public boolean next() {
    return !context.isStopped() && in.nextKey(this);
  }

  @Override
  protected Object segment() {
    boolean secret = concealed || (readsKey ? context.isConcealing() : secretKey);
    return secret ? Escapes.WITHHELD : String.valueOf(key);
  }

  @Override
  public Cursor keyCursor() {
    mark = context.count();
    secretsBefore = context.secretsSeen();
    readsKey = true;
    return cursor.overKey(key);
  }

  @Override
  public void key(@Nullable K parsed) {
    secretKey = context.secretsSeen() != secretsBefore;
    readsKey = false;
    context.secretKeys += hidesKey() ? 1 : 0;
    if (context.count() == mark && !isNew(parsed)) {
      context.report(Issue.DUPLICATE, "duplicate.key", null);
    }
    parsedKey = parsed;
    validKey = context.count() == mark;
  }

  private boolean hidesKey() {
    return secretKey || context.isConcealing();
  }

  private boolean isNew(@Nullable K parsed) {
    if (keys == null) {
      if ((parsed instanceof String || parsed instanceof Enum) && keepsMore(plain.size())) {
        return !plain.containsKey(parsed);
      }
      keys = new DistinctValues();
      values = new ArrayList<>(plain.values());
      // Each key is moved, so that a large map is not held twice.
      for (Iterator<?> earlier = plain.keySet().iterator(); earlier.hasNext(); earlier.remove()) {
        keys.add(earlier.next(), context);
      }
    }
    if (!keepsMore(keys.size())) {
      keys.keepOnlyHashes();
    }
    return keys.add(parsed, context);
  }

  @Override
  public void value(@Nullable V value) {
    context.secretKeys -= hidesKey() ? 1 : 0;
    Object checked = context.count() == mark ? value : Containers.INVALID;
    if (!validKey) {
      dropped++;
    } else if (keys == null) {
      plain.put(parsedKey, checked);
    } else if (keys.keepsValues()) {
      values.add(checked);
    }
    context.countValues(1);
    if (context.count() != mark) {
      failed = true;
      context.atKey(key, secretKey);
    }
  }

  @Override
  @SuppressWarnings("unchecked") // Keys and values are as they were added.
  public Map<K, V> toMap() {
    if (ownsObject) {
      in.close(0);
    }
    if (keys != null) {
      return DistinctMap.of(keys, values, dropped);
    }
    for (int i = 0; i < dropped; i++) {
      plain.put(new Object(), Containers.INVALID);
    }
    // Tiny maps avoid a hash table, which takes 200 bytes for as little as two bytes of input.
    if (plain.size() == 1) {
      Map.Entry<?, ?> only = plain.entrySet().iterator().next();
      return (Map<K, V>) Collections.singletonMap(only.getKey(), only.getValue());
    }
    return plain.isEmpty()
        ? Collections.emptyMap()
        : (Map<K, V>) Collections.unmodifiableMap(plain);
  }
}
