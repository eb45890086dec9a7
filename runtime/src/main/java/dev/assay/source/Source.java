package dev.assay.source;

import dev.assay.engine.ParseContext;
import dev.assay.engine.SourceReader;
import org.jspecify.annotations.Nullable;

/** The data of an input, before it is read. */
public interface Source {
  /** Returns a reader at the root value, or null after reporting why there is none. */
  @Nullable SourceReader open(ParseContext context);
}
