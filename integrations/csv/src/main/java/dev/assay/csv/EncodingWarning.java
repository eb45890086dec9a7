package dev.assay.csv;

import dev.assay.Issue;
import dev.assay.Options;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Passes rows on, and warns once, at the first cell whose text depends on a guessed code page. */
final class EncodingWarning implements RowSource {
  private final RowSource rows;
  private final DecodingReader text;
  private final Options options;
  private boolean warned;

  EncodingWarning(RowSource rows, DecodingReader text, Options options) {
    this.rows = rows;
    this.text = text;
    this.options = options;
  }

  @Override
  public @Nullable Row next() throws IOException, UnreadableException {
    Row row = rows.next();
    for (int i = 0; row != null && !warned && text.hasGuessed() && i < row.cells().size(); i++) {
      if (row.cells().get(i).chars().anyMatch(c -> c >= 0x80)) {
        warned = true;
        Issue warning = CsvIssues.guessedEncoding().withLocation(row.location(i));
        options.warnings().orElse(EncodingWarning::log).accept(warning);
      }
    }
    return row;
  }

  private static void log(Issue warning) {
    System.getLogger("dev.assay.csv").log(System.Logger.Level.WARNING, warning.toString());
  }
}
