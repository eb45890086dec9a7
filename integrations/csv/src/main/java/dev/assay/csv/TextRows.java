package dev.assay.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.assay.Issue;
import java.io.Reader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits text into rows with FastCSV, and bounds the memory that one row can take. */
final class TextRows implements RowSource {
  /** Four times as many as a worksheet has. */
  static final int MAX_CELLS = 1 << 16;

  /** A cell that fits the buffer can be passed over; a larger one ends the file. */
  private static final int MIN_BUFFER = 1 << 20;

  private static final int LARGEST_BUFFER = 1 << 30;

  /** FastCSV needs some quote, and the second half of a surrogate pair begins no cell. */
  private static final char NO_QUOTE = '\uDFFF';

  private final boolean tabs;
  private final Cells cells;
  private final Iterator<Row> rows;

  TextRows(Reader text, char separator, ReadSettings settings, long maxBytes) {
    tabs = separator == '\t';
    cells = new Cells(maxBytes);
    rows =
        CsvReader.builder()
            .fieldSeparator(separator)
            .quoteCharacter(settings.plainQuotes ? NO_QUOTE : '"')
            .skipEmptyLines(false)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowUnclosedQuote(false)
            .trimWhitespacesAroundQuotes(!settings.plainQuotes)
            .maxBufferSize((int) Math.min(Math.max(maxBytes, MIN_BUFFER), LARGEST_BUFFER))
            .build(cells, text)
            .iterator();
  }

  @Override
  public @Nullable Row next() throws UnreadableException {
    try {
      return rows.hasNext() ? rows.next() : null;
    } catch (CsvParseException e) {
      // FastCSV wraps whatever the stream below it throws.
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error failure) {
        throw failure;
      }
      throw new UnreadableException(explain(e).withLocation(cells.location()));
    }
  }

  /** FastCSV tells its faults apart by message alone, and those messages repeat input. */
  private Issue explain(CsvParseException e) {
    String message = String.valueOf(e.getMessage());
    if (message.startsWith("The maximum buffer size")) {
      return CsvIssues.endlessCell(cells.maxBytes);
    }
    return message.startsWith("Unclosed")
        ? CsvIssues.unclosedQuote(tabs)
        : CsvIssues.strayQuote(tabs);
  }

  private static final class Cells extends AbstractBaseCsvCallbackHandler<Row> {
    private final long maxBytes;
    private List<String> texts = new ArrayList<>();
    private BitSet quoted = new BitSet();
    private long number;
    private long bytes;
    private boolean tooLarge;

    Cells(long maxBytes) {
      this.maxBytes = maxBytes;
    }

    @Override
    protected void handleBegin(long line) {
      texts = new ArrayList<>(texts.size());
      quoted = new BitSet();
      number++;
      bytes = -1;
      tooLarge = false;
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean inQuotes) {
      bytes += length + 1L;
      for (int i = offset; i < offset + length; i++) {
        char c = buffer[i];
        bytes += c < 0x80 ? 0 : c < 0x800 || Character.isSurrogate(c) ? 1 : 2;
      }
      tooLarge |= bytes > maxBytes || index >= MAX_CELLS;
      if (!tooLarge) {
        texts.add(new String(buffer, offset, length));
        quoted.set(index, inQuotes);
      }
    }

    @Override
    protected Row buildRecord() {
      return new Row(number, texts, quoted, tooLarge, List.of(), null);
    }

    String location() {
      return buildRecord().location(getFieldCount());
    }
  }
}
