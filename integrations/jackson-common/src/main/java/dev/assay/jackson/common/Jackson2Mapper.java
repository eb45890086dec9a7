package dev.assay.jackson.common;

import static dev.assay.jackson.common.Jackson2Tokens.unchecked;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.assay.Options;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A mapper of Jackson 2. */
final class Jackson2Mapper extends Mapper {
  private final ObjectMapper mapper;

  private Jackson2Mapper(ObjectMapper mapper) {
    this.mapper = mapper;
  }

  static Mapper adapt(Object mapper) {
    return new Jackson2Mapper((ObjectMapper) mapper);
  }

  @Override
  public HolderReader holderReader(Options options) {
    return new Jackson2HolderReader(this, mapper, options);
  }

  @Override
  String formatName() {
    // A subclass of JsonFactory that does not name its format reads JSON.
    return Objects.requireNonNullElse(mapper.getFactory().getFormatName(), "JSON");
  }

  @Override
  Tokens open(byte[] bytes) {
    return Jackson2Tokens.of(unchecked(() -> mapper.createParser(bytes)));
  }

  @Override
  Tokens open(String text) {
    return Jackson2Tokens.of(
        unchecked(
            () ->
                format().equals("YAML")
                    ? Jackson2YamlParser.open(mapper, text)
                    : mapper.createParser(text)));
  }

  @Override
  @Nullable ParserError errorOf(RuntimeException failure) {
    return Jackson2Tokens.describe(failure);
  }
}
