package dev.assay.spi;

import dev.assay.Issues;
import dev.assay.engine.IssueAccess;

/** Tells an integration where issues come from, so that it can decide whose fault they are. */
public final class Origins {
  private Origins() {}

  /** Returns whether these are the very issues, and no copy, that parsing JSON text gave. */
  public static boolean isJsonText(Issues issues) {
    return IssueAccess.areOfJson(issues);
  }
}
