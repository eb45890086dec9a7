package dev.assay.rule;

import dev.assay.Issue;
import dev.assay.distinct.DistinctValues;
import dev.assay.engine.Containers;
import dev.assay.engine.ParseContext;
import dev.assay.spi.Collector;
import dev.assay.spi.ConstraintVisitor;
import dev.assay.spi.Rule;
import java.util.BitSet;
import java.util.Collection;

/** Refuses each item that repeats an earlier one. */
public final class UniqueItems implements Rule {
  public static final Rule INSTANCE = new UniqueItems();

  /** Up to this size, a table of all the items takes less than a MiB. */
  private static final int LONG_LIST = 1 << 14;

  private UniqueItems() {}

  @Override
  public void check(Object value, Collector issues) {
    ParseContext context = ParseContext.of(issues);
    Collection<?> items = Containers.items(value);
    // After a limit the items may be cyclic, or too deep to compare.
    if (items == null || items.size() < 2 || context.isStopped()) {
      return;
    }
    DistinctValues distinct = new DistinctValues();
    BitSet repeats = items.size() > LONG_LIST ? DistinctValues.repeats(items, context) : null;
    int index = 0;
    for (Object item : items) {
      boolean repeated = repeats == null ? !distinct.add(item, context) : repeats.get(index);
      if (repeated && !context.isStopped() && context.enter()) {
        // The item is not repeated in the issue, because it may be a secret of its own.
        context.report(Issue.DUPLICATE, "duplicate.item", null);
        context.atItem(value, index);
        context.leave();
      }
      index++;
    }
  }

  @Override
  public void describe(ConstraintVisitor visitor) {
    visitor.unique();
  }
}
