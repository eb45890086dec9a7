package dev.assay.csv;

import dev.assay.Parser;
import dev.assay.Result;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The results of one file, each read when it is asked for. */
final class RowResults<T> extends Spliterators.AbstractSpliterator<Result<T>> {
  /** Reads up to the first row of data. */
  interface Opener {
    Body open() throws IOException, UnreadableException;
  }

  private final Parser<T> parser;
  private final ReadSettings settings;
  private final Opener opener;
  private @Nullable RowSource rows;
  private @Nullable RowParser<T> rowParser;
  private boolean ended;

  private RowResults(Parser<T> parser, ReadSettings settings, Opener opener) {
    super(Long.MAX_VALUE, ORDERED | NONNULL);
    this.parser = parser;
    this.settings = settings;
    this.opener = opener;
  }

  static <T> Stream<Result<T>> stream(
      Parser<T> parser, ReadSettings settings, Closeable file, Opener opener) {
    return StreamSupport.stream(new RowResults<>(parser, settings, opener), false)
        .onClose(() -> close(file));
  }

  @Override
  public boolean tryAdvance(Consumer<? super Result<T>> action) {
    Result<T> result = ended ? null : next();
    if (result != null) {
      action.accept(result);
    }
    return result != null;
  }

  private @Nullable Result<T> next() {
    try {
      if (rows == null || rowParser == null) {
        Body body = opener.open();
        rows = body.rows();
        rowParser = new RowParser<>(parser, body.header(), settings, body.separator());
      }
      Row row = rows.next();
      ended = row == null;
      return row == null ? null : rowParser.parse(row);
    } catch (UnreadableException e) {
      ended = true;
      return Result.err(e.issues());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Splitting would read ahead into ever larger batches. */
  @Override
  public @Nullable Spliterator<Result<T>> trySplit() {
    return null;
  }

  private static void close(Closeable file) {
    try {
      file.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
