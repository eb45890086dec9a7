package dev.assay.source;

import dev.assay.engine.ParseContext;
import dev.assay.engine.SourceReader;

/** One line or item of a stream, whose syntax errors are located in the whole stream. */
public final class JsonFragment implements Source {
  private final byte[] bytes;
  final long line;
  final long column;

  /** The bytes are UTF-8, and the first of them is at this line and column. */
  public JsonFragment(byte[] bytes, long line, long column) {
    this.bytes = bytes;
    this.line = line;
    this.column = column;
  }

  @Override
  public SourceReader open(ParseContext context) {
    JsonReader reader = new JsonReader(context, bytes, 0);
    reader.fragment = this;
    return reader.asRoot();
  }
}
