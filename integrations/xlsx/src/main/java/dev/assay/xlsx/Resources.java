package dev.assay.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/** What one parse has opened. It is closed in reverse order, all of it even if some fails. */
final class Resources implements Closeable {
  private final Deque<Closeable> open = new ArrayDeque<>();

  <C extends Closeable> C add(C resource) {
    open.push(resource);
    return resource;
  }

  Path temporaryFile() throws IOException {
    Path file = Files.createTempFile("assay-xlsx", null);
    open.push(() -> Files.deleteIfExists(file));
    return file;
  }

  @Override
  public void close() throws IOException {
    if (!open.isEmpty()) {
      try {
        open.pop().close();
      } finally {
        close();
      }
    }
  }
}
