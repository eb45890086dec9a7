package dev.assay.jackson.common;

import dev.assay.Options;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.ObjectMapper;

/** A mapper of Jackson 3. */
final class Jackson3Mapper extends Mapper {
  private final ObjectMapper mapper;

  private Jackson3Mapper(ObjectMapper mapper) {
    this.mapper = mapper;
  }

  static Mapper adapt(Object mapper) {
    return new Jackson3Mapper((ObjectMapper) mapper);
  }

  @Override
  public HolderReader holderReader(Options options) {
    return new Jackson3HolderReader(this, mapper, options);
  }

  @Override
  String formatName() {
    return mapper.tokenStreamFactory().getFormatName();
  }

  @Override
  Tokens open(byte[] bytes) {
    return Jackson3Tokens.of(mapper.createParser(bytes));
  }

  @Override
  Tokens open(String text) {
    return Jackson3Tokens.of(
        format().equals("YAML")
            ? Jackson3YamlParser.open(mapper, text)
            : mapper.createParser(text));
  }

  @Override
  @Nullable ParserError errorOf(RuntimeException failure) {
    return Jackson3Tokens.describe(failure);
  }
}
