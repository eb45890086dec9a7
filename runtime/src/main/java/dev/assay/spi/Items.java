package dev.assay.spi;

import dev.assay.cursor.ListItems;
import dev.assay.cursor.SetItems;
import dev.assay.cursor.SingleItem;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The items of one array.
 *
 * @param <T> the type of an item
 */
public sealed interface Items<T> permits ListItems, SetItems, SingleItem {
  /**
   * Says before the first item that all are numbers or characters for an array of primitives, so
   * that their boxes need not be kept.
   */
  default void holdsPrimitives() {}

  /** Moves to the next item, which the caller must then read and add; false at the end. */
  boolean next();

  /** Adds the item that was read, valid or not. */
  void add(@Nullable T item);

  /** Steps out and returns the items. Invalid ones are placeholders, for checks of size only. */
  List<T> toList();

  /** Returns the list that {@link #toList} gave as a set, keeping the first of equal items. */
  Set<T> toSet(List<T> items);
}
