package dev.assay.source;

import dev.assay.engine.ParseContext;
import dev.assay.engine.Source;
import dev.assay.engine.Walker;

/** One line or item of a stream, whose syntax errors are located in the whole. */
public final class JsonPart implements Source {
  private final byte[] bytes;
  final long line;
  final long column;

  /** The bytes are UTF-8, and the first of them is at this line and column. */
  public JsonPart(byte[] bytes, long line, long column) {
    this.bytes = bytes;
    this.line = line;
    this.column = column;
  }

  @Override
  public Walker open(ParseContext issues) {
    JsonCursor cursor = new JsonCursor(issues, bytes, 0);
    cursor.part = this;
    return cursor.asRoot();
  }
}
