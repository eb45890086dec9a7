package dev.assay.cursor;

import dev.assay.engine.Containers;
import dev.assay.engine.ParseContext;
import dev.assay.engine.SourceReader;
import dev.assay.engine.Structure;
import dev.assay.spi.Items;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A single value that is read as a list of one item, under {@code @OneOrMany}.
 *
 * @param <T> the type of the item
 */
public final class SingleItem<T> implements Items<T> {
  private final ParseContext context;
  private final int mark;
  private boolean begun;
  private @Nullable Object item = Containers.INVALID;

  SingleItem(ParseContext context) {
    this.context = context;
    mark = context.count();
    if (context.depthLeft() <= 0) {
      context.tooDeep();
    }
    context.impliedLevels++;
  }

  /**
   * Returns whether the current value must be wrapped in a list. Plain text from a text source need
   * not be, because that source already reads it as a list.
   */
  static boolean isSingle(SourceReader in) {
    int start = in.pos;
    boolean isNull = in.isAbsent() || in.readNullOrBlank();
    in.pos = start;
    if (isNull || in.isArray() || in.standsForJson(Structure.ARRAY)) {
      return false;
    }
    return !in.isTextual() || in.isObject() || in.standsForJson(Structure.OBJECT);
  }

  @Override
  public boolean next() {
    boolean first = !begun;
    begun = true;
    return first && !context.isStopped();
  }

  @Override
  public void add(@Nullable T value) {
    item = context.count() == mark ? value : Containers.INVALID;
    context.countValues(1);
  }

  @Override
  @SuppressWarnings("unchecked") // The item is as it was added.
  public List<T> toList() {
    context.impliedLevels--;
    return (List<T>) Collections.singletonList(item);
  }

  @Override
  @SuppressWarnings("unchecked") // The item is as it was added.
  public Set<T> toSet(List<T> items) {
    return (Set<T>) Collections.singleton(item);
  }
}
