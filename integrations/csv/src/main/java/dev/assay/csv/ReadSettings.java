package dev.assay.csv;

import dev.assay.Options;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the user has said about a file. Null, 0 or false leaves a matter to the file. */
final class ReadSettings implements Cloneable {
  // These are set only on a fresh copy, before a Csv holds it.
  Options options;
  @Nullable Charset charset;
  @Nullable Character separator;
  boolean plainQuotes;
  int headerRow;

  /** The names that stand in for a header. */
  @Nullable List<String> columns;

  int footerRows;
  boolean footerAfterEmptyRow;
  boolean raggedRows;
  @Nullable DateOrder dateOrder;
  Set<AmountNotation> amounts = Set.of();

  ReadSettings(Options options) {
    this.options = options;
  }

  ReadSettings copy() {
    try {
      return (ReadSettings) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
