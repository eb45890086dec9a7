package dev.assay.cursor;

import dev.assay.distinct.DistinctSet;
import dev.assay.distinct.DistinctValues;
import dev.assay.engine.Containers;
import dev.assay.engine.SourceReader;
import dev.assay.engine.Structure;
import dev.assay.spi.Items;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Collects the items of an array into a set, dropping each repeat as it comes.
 *
 * @param <T> the type of an item
 */
public final class SetItems<T> extends CollectionFrame implements Items<T> {
  private final DistinctValues distinct = new DistinctValues();

  private SetItems(SourceReader in, int maxSize) {
    super(in, maxSize);
  }

  static <T> @Nullable Items<T> open(ParseCursor cursor, int maxSize) {
    SetItems<T> frame = new SetItems<>(cursor.source, maxSize);
    if (cursor.source.openArray(frame, false)) {
      return cursor.entered(frame);
    }
    return cursor.switchToJson(Structure.ARRAY) ? open(cursor, maxSize) : null;
  }

  @Override
  public boolean next() {
    mark = context.count();
    return !context.isStopped() && in.nextItem(this);
  }

  @Override
  public void add(@Nullable T item) {
    if (context.count() == mark) {
      int size = distinct.size();
      // Keeps one item more than the limit, since this item may turn out to be a duplicate.
      if (!keepsMore(size - 1)) {
        distinct.keepOnlyHashes();
      }
      context.countValues(distinct.add(item, context) ? 1 : 0);
    }
    if (context.count() != mark) {
      failItem();
      dropped++;
    }
  }

  @Override
  @SuppressWarnings("unchecked") // Items are as they were added.
  public List<T> toList() {
    in.close(0);
    List<?> kept = distinct.values();
    return (List<T>) Containers.padded(kept, distinct.size() - kept.size() + dropped);
  }

  @Override
  public Set<T> toSet(List<T> list) {
    return DistinctSet.of(distinct, dropped);
  }
}
