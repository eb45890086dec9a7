package dev.assay.jackson;

import dev.assay.Options;
import dev.assay.Result;
import dev.assay.spi.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.ObjectMapper;

/** Loads a whole file, stream or string in a mapper's format as a tree of nodes. */
final class DocumentLoader {
  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 32;

  /** Other text formats may declare an encoding, as XML does, so they get the bytes. */
  private static final Set<String> UNICODE_FORMATS = Set.of("JSON", "YAML", "TOML");

  private final ObjectMapper mapper;
  private final Content content;
  private final String format;

  DocumentLoader(ObjectMapper mapper, Content content) {
    this.mapper = mapper;
    this.content = content;
    this.format = mapper.tokenStreamFactory().getFormatName().toUpperCase(Locale.ROOT);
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
        return parse(() -> open(bytes), options, read);
      }
      String text = UnicodeDecoder.decode(bytes);
      return PasteErrors.explain(parse(() -> open(text), options, read), text);
    } catch (ReadFailure failure) {
      return Result.err(failure.issue());
    }
  }

  private Result<Node> parse(
      Supplier<JsonParser> opener, Options options, Function<TreeReader, Node> read) {
    try (JsonParser parser = opener.get()) {
      return TreeReader.over(parser, options).tryRead(format, read);
    } catch (JacksonException e) {
      // TOML is parsed as it is opened.
      return Result.err(ParserErrors.explain(e, format, null).issue());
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

  private JsonParser open(byte[] bytes) {
    if (content instanceof Content.Text given) {
      return open(given.text());
    }
    JsonParser parser = mapper.createParser(bytes);
    return format.equals("CBOR") ? new CborKeyParser(parser, bytes) : parser;
  }

  private JsonParser open(String text) {
    return format.equals("YAML") ? CoreYamlParser.open(mapper, text) : mapper.createParser(text);
  }
}
