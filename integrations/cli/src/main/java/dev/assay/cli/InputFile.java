package dev.assay.cli;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** A file or standard input, and how much of it has been read. */
final class InputFile extends FilterInputStream {
  private final long size;
  private long position;

  private InputFile(InputStream in, long size) {
    super(in);
    this.size = size;
  }

  static InputFile open(String name, InputStream standardInput) throws IOException {
    if (name.equals("-")) {
      return new InputFile(standardInput, 0);
    }
    try {
      Path path = Path.of(name);
      long size = Files.size(path);
      return new InputFile(Files.newInputStream(path), size);
    } catch (InvalidPathException e) {
      throw new IOException(e.getReason(), e);
    }
  }

  /** Returns the share that has been read, or -1 for a pipe. */
  int percent() {
    return size == 0 ? -1 : (int) Math.min(100, 100 * position / size);
  }

  @Override
  public int read() throws IOException {
    int next = in.read();
    position += next < 0 ? 0 : 1;
    return next;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = in.read(target, offset, length);
    position += Math.max(count, 0);
    return count;
  }

  /** A channel's stream would seek to find out, which fails on a named pipe. */
  @Override
  public int available() {
    return 0;
  }
}
