package dev.assay.rule;

import dev.assay.Issue;
import dev.assay.engine.Containers;
import dev.assay.engine.Distinct;
import dev.assay.engine.IssueLog;
import dev.assay.spi.Collector;
import dev.assay.spi.Rule;
import java.util.Collection;

/** Refuses each item that repeats an earlier one. */
public final class UniqueItems implements Rule {
  public static final Rule INSTANCE = new UniqueItems();

  private UniqueItems() {}

  @Override
  public void check(Object value, Collector issues) {
    IssueLog log = (IssueLog) issues;
    Collection<?> items = Containers.items(value);
    // After a limit the items may be cyclic, or too deep to compare.
    if (items == null || items.size() < 2 || log.isStopped()) {
      return;
    }
    Distinct distinct = new Distinct(log);
    int index = 0;
    for (Object item : items) {
      if (!distinct.add(item) && log.enter()) {
        // The item is not repeated in the issue, because it may be a secret of its own.
        log.report(Issue.DUPLICATE, "duplicate.item", null);
        log.atItem(value, index);
        log.leave();
      }
      index++;
    }
  }
}
