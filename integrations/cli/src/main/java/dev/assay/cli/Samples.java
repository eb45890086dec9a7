package dev.assay.cli;

import dev.assay.Issue;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.Result;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the sample files of {@code infer}. */
final class Samples implements Closeable {
  private final Observed observed = new Observed();
  private final List<TableSample> tables = new ArrayList<>();
  private final List<Path> copies = new ArrayList<>();
  private final ReadOptions reading;

  Samples(ReadOptions reading) {
    this.reading = reading;
  }

  /** Returns the issues of the first bad sample in the file. */
  List<Issue> add(InputStream in, Format format, Consumer<Issue> warnings) throws IOException {
    if (format.isTable()) {
      // A table is read several times, which a pipe does not allow.
      Path copy = Files.createTempFile("assay-sample", null);
      copies.add(copy);
      try (OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      TableSample table = new TableSample(copy, format, reading, warnings);
      tables.add(table);
      return table.observe(observed);
    }
    Parser<Object> objects =
        Primitives.any().refine(value -> value instanceof Map, "is not an object");
    Iterator<Result<Object>> results = reading.documents(objects, format, false, in).iterator();
    while (results.hasNext()) {
      Result<Object> result = results.next();
      if (!result.isOk()) {
        return result.issues();
      }
      observed.add(result.orElseThrow());
    }
    return List.of();
  }

  /** Returns the type that reads all the samples, or null if there was none. */
  @Nullable Draft draft() throws IOException {
    // A form that one file rules out gives way to another, which all files must then pass.
    for (boolean changed = true; changed; ) {
      changed = false;
      for (TableSample table : tables) {
        changed |= table.narrowForms(observed.objects.all());
      }
    }
    return observed.count == 0 ? null : Draft.root(observed, !tables.isEmpty());
  }

  @Override
  public void close() throws IOException {
    for (Path copy : copies) {
      Files.deleteIfExists(copy);
    }
  }
}
