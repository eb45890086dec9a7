package dev.assay.engine;

import dev.assay.Options;

/** The former name of {@link ParseContext}, until the processor has stopped using it. */
public final class IssueLog extends ParseContext {
  public IssueLog(Options options) {
    super(options);
  }
}
