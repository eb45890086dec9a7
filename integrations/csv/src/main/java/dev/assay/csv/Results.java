package dev.assay.csv;

import dev.assay.Issue;
import dev.assay.Parser;
import dev.assay.Result;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The results of one file, each read when it is asked for. */
final class Results<T> implements Spliterator<Result<T>> {
  private record Body<T>(Rows rows, Header header, RowParser<T> parser) {}

  private final Parser<T> parser;
  private final Layout layout;
  private final Settings settings;
  private final Reader in;
  private @Nullable Body<T> body;
  private boolean ended;

  Results(Parser<T> parser, Layout layout, Settings settings, Reader in) {
    this.parser = parser;
    this.layout = layout;
    this.settings = settings;
    this.in = in;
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
      if (body == null) {
        body = open();
      }
      for (Row row = body.rows().next(); row != null; row = body.rows().next()) {
        if (!row.isEmpty() && !body.header().isRepeatedBy(row)) {
          return body.parser().parse(row);
        }
      }
      ended = true;
      return null;
    } catch (Unreadable e) {
      ended = true;
      return Result.err(e.issues());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Body<T> open() throws IOException, Unreadable {
    Opening opening = Opening.read(in);
    Dialect dialect = Dialect.find(opening, layout, settings);
    Rows rows = new Rows(opening.text(), dialect.separator(), settings.options().maxBytes());
    Row row = rows.next();
    while (row != null
        && (dialect.headerRow() > 0 ? row.number() < dialect.headerRow() : row.isEmpty())) {
      row = rows.next();
    }
    if (row == null) {
      throw new Unreadable(Problems.noHeader());
    }
    Header header = new Header(row, layout);
    List<Issue> issues = header.issues();
    if (!issues.isEmpty()) {
      throw new Unreadable(issues);
    }
    return new Body<>(rows, header, new RowParser<>(parser, header, settings, dialect.separator()));
  }

  /** Splitting would read ahead into ever larger batches. */
  @Override
  public @Nullable Spliterator<Result<T>> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED | NONNULL;
  }

  void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
