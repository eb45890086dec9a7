package dev.assay.jackson.common;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * Jackson 2's YAML parser with what it otherwise hides. It reads scalars by the core schema of YAML
 * 1.2, as {@link Jackson3YamlParser} does; by Jackson 2's own rules, the country {@code NO} is
 * false.
 */
final class Jackson2YamlParser extends YAMLParser implements YamlTokens.Details {
  /** An integer with a leading zero is left out: it is 8 in YAML 1.1, and 10 in 1.2. */
  private static final Map<Tag, Pattern> CORE_SCHEMA =
      Map.of(
          Tag.NULL, Pattern.compile("~|null|Null|NULL"),
          Tag.BOOL, Pattern.compile("true|True|TRUE|false|False|FALSE"),
          Tag.INT, Pattern.compile("[-+]?(?:0|[1-9][0-9]*+)|0x[0-9a-fA-F]++"),
          Tag.FLOAT,
              Pattern.compile(
                  "[-+]?(?:\\.[0-9]++|[0-9]++\\.[0-9]*+|[0-9]++(?=[eE]))(?:[eE][-+]?[0-9]++)?"
                      + "|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN)"));

  private Jackson2YamlParser(
      IOContext io,
      int features,
      int formatFeatures,
      @Nullable LoaderOptions limits,
      ObjectCodec codec,
      Reader reader) {
    super(io, features, formatFeatures, limits, codec, reader);
  }

  /** Opens the text with the mapper's features and limits. */
  static JsonParser open(ObjectMapper mapper, String text) throws IOException {
    if (!(mapper.getFactory() instanceof YAMLFactory factory)) {
      return mapper.createParser(text);
    }
    return mapper
        .getDeserializationConfig()
        .initialize(new Factory(factory, mapper).createParser(new StringReader(text)));
  }

  @Override
  public @Nullable String anchor() {
    return _lastEvent instanceof NodeEvent node && !isCurrentAlias() ? node.getAnchor() : null;
  }

  @Override
  public @Nullable String tag() {
    if (_lastEvent instanceof CollectionStartEvent start) {
      return start.getTag();
    }
    return _lastEvent instanceof ScalarEvent scalar ? scalar.getTag() : null;
  }

  @Override
  public boolean isPlain() {
    return _lastEvent instanceof ScalarEvent scalar && scalar.isPlain();
  }

  @Override
  protected JsonToken _decodeScalar(ScalarEvent scalar) throws IOException {
    boolean implied = scalar.getTag() == null && scalar.isPlain() && !scalar.getValue().isEmpty();
    JsonToken token = super._decodeScalar(implied ? tagged(scalar) : scalar);
    // Jackson has no token for a number that is a bare sign, such as "!!int -".
    return token == null ? JsonToken.VALUE_STRING : token;
  }

  /** Spells out the tag that the core schema implies. */
  private static ScalarEvent tagged(ScalarEvent scalar) {
    Tag tag =
        CORE_SCHEMA.entrySet().stream()
            .filter(rule -> rule.getValue().matcher(scalar.getValue()).matches())
            .map(Map.Entry::getKey)
            .findAny()
            .orElse(Tag.STR);
    return new ScalarEvent(
        scalar.getAnchor(),
        tag.getValue(),
        scalar.getImplicit(),
        scalar.getValue(),
        scalar.getStartMark(),
        scalar.getEndMark(),
        scalar.getScalarStyle());
  }

  private static final class Factory extends YAMLFactory {
    private static final long serialVersionUID = 1;

    Factory(YAMLFactory original, ObjectCodec codec) {
      super(original, codec);
    }

    @Override
    protected YAMLParser _createParser(Reader reader, IOContext io) {
      return new Jackson2YamlParser(
          io, _parserFeatures, _yamlParserFeatures, _loaderOptions, _objectCodec, reader);
    }
  }
}
