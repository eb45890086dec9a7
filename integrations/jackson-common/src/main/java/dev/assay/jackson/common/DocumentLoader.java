package dev.assay.jackson.common;

import dev.assay.Options;
import dev.assay.Result;
import dev.assay.spi.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Loads a whole file, stream or string in a mapper's format as a tree of nodes. */
final class DocumentLoader {
  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 32;

  /** Other text formats may declare an encoding, as XML does, so they get the bytes. */
  private static final Set<String> UNICODE_FORMATS = Set.of("JSON", "YAML", "TOML");

  private final Mapper mapper;
  private final Content content;
  private final String format;

  DocumentLoader(Mapper mapper, Content content) {
    this.mapper = mapper;
    this.content = content;
    this.format = mapper.format();
  }

  Result<Node> one(Options options) {
    return load(options, TreeReader::onlyDocument);
  }

  Result<Node> all(Options options) {
    return load(options, TreeReader::allDocuments);
  }

  private Result<Node> load(Options options, Function<TreeReader, Node> read) {
    try {
      byte[] bytes = read(options);
      if (!UNICODE_FORMATS.contains(format)) {
        return parse(
            bytes, content instanceof Content.Text given ? given.text() : null, options, read);
      }
      String text = UnicodeDecoder.decode(bytes);
      return PasteErrors.explain(parse(bytes, text, options, read), text);
    } catch (ReadFailure failure) {
      return Result.err(failure.issue());
    }
  }

  private Result<Node> parse(
      byte[] bytes, @Nullable String text, Options options, Function<TreeReader, Node> read) {
    Tokens opened;
    try {
      opened = text == null ? mapper.open(bytes) : mapper.open(text);
    } catch (RuntimeException e) {
      // TOML is parsed as it is opened.
      return Result.err(ParserErrors.explain(e, mapper.errorOf(e), format, null).issue());
    }
    try (Tokens tokens = opened) {
      TreeReader reader =
          format.equals("CBOR")
              ? new CborTreeReader(tokens, options, bytes)
              : TreeReader.over(tokens, options);
      return reader.tryRead(format, read);
    }
  }

  private byte[] read(Options options) {
    int limit = (int) Math.min(options.maxBytes(), LARGEST_ARRAY);
    try {
      byte[] bytes = content.read(limit + 1);
      if (bytes.length > limit) {
        throw ReadFailure.tooLarge(options);
      }
      return bytes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
