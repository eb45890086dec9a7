package dev.assay.cursor;

import dev.assay.distinct.DistinctSet;
import dev.assay.distinct.DistinctValues;
import dev.assay.engine.Containers;
import dev.assay.engine.InputIndexes;
import dev.assay.engine.SourceReader;
import dev.assay.spi.Items;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Collects the items of an array into a list.
 *
 * @param <T> the type of an item
 */
public final class ListItems<T> extends CollectionFrame implements Items<T> {
  private @Nullable Object[] items = new Object[4];
  private int size;
  private boolean hasNull;

  private @Nullable InputIndexes inputIndexes;

  private boolean primitive;

  /** The earlier items of a long array of primitives, which have left {@link #items}. */
  private @Nullable PackedItems packed;

  ListItems(SourceReader in) {
    super(in, 0);
  }

  void begin(int limit) {
    position = -1;
    size = 0;
    dropped = 0;
    hasNull = false;
    primitive = false;
    failed = false;
    maxSize = limit;
  }

  @Override
  public void holdsPrimitives() {
    primitive = true;
  }

  /** Returns the number of items that are kept. */
  private int kept() {
    return packed == null ? size : packed.size() + size;
  }

  @Override
  public boolean next() {
    mark = context.count();
    return !context.isStopped() && in.nextItem(this);
  }

  /** An index that is too large for an int comes as the frame's key. */
  @Override
  public void noteInputIndex() {
    if (dropped == 0 && (position != kept() || key != null)) {
      inputIndexes = inputIndexes == null ? new InputIndexes() : inputIndexes;
      inputIndexes.put(kept(), position, key);
    }
  }

  @Override
  public void add(@Nullable T item) {
    Object checked = context.count() == mark && item != null ? item : nullOrInvalid();
    if (size < items.length || grow()) {
      items[size++] = checked;
    }
  }

  private @Nullable Object nullOrInvalid() {
    if (context.count() == mark) {
      hasNull = true;
      return null;
    }
    failItem();
    return Containers.INVALID;
  }

  /** Makes room for one more item, or counts it as dropped. */
  private boolean grow() {
    // Items are counted when the list is closed, which is too late for one that is over the limit.
    if (kept() > context.valuesLeft()) {
      context.countValues(kept());
      context.at(position);
    }
    if (!keepsMore(kept())) {
      dropped++;
      return false;
    }
    if (primitive && size == PackedItems.BLOCK) {
      packed = packed != null ? packed : new PackedItems(Objects.requireNonNull(items[0]));
      packed.addBlock(items);
      size = 0;
    } else {
      items = Arrays.copyOf(items, size < ALWAYS_KEPT ? 4 * size : size + size / 2);
    }
    return true;
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // Items are as they were added.
  public List<T> toList() {
    Object[] all = items;
    int count = kept();
    // Passing the items one by one avoids the copy that List.of makes of an array.
    List<?> list =
        switch (hasNull || count >= ALWAYS_KEPT ? -1 : count) {
          case -1 -> longOrNullableList();
          case 0 -> List.of();
          case 1 -> List.of(all[0]);
          case 2 -> List.of(all[0], all[1]);
          case 3 -> List.of(all[0], all[1], all[2]);
          default -> List.of(size == all.length ? all : Arrays.copyOf(all, size));
        };
    if (inputIndexes != null) {
      context.renumber(list, inputIndexes);
      inputIndexes = null;
    }
    in.close(count);
    return (List<T>) list;
  }

  private List<?> longOrNullableList() {
    List<?> kept = Arrays.asList(Arrays.copyOf(items, size));
    if (size >= ALWAYS_KEPT) {
      items = new Object[4];
    }
    if (packed != null) {
      packed.tail = kept;
      kept = packed;
      packed = null;
    }
    return dropped == 0 ? Collections.unmodifiableList(kept) : Containers.padded(kept, dropped);
  }

  @Override
  public Set<T> toSet(List<T> list) {
    DistinctValues distinct = new DistinctValues();
    int invalid = 0;
    for (int i = 0; i < list.size() && !context.isStopped(); i++) {
      invalid += Containers.INVALID.equals(list.get(i)) ? 1 : 0;
      distinct.add(list.get(i), context);
    }
    return DistinctSet.of(distinct, invalid);
  }
}
