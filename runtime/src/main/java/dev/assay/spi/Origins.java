package dev.assay.spi;

import dev.assay.Issues;
import dev.assay.engine.IssueAccess;

/** Tells an integration where issues come from, so that it can decide whose fault they are. */
public final class Origins {
  private Origins() {}

  /** Returns whether parsing JSON text gave this very instance. A copy of it does not count. */
  public static boolean isJsonText(Issues issues) {
    return IssueAccess.areOfJson(issues);
  }
}
