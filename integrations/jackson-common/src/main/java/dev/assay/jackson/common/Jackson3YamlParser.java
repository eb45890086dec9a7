package dev.assay.jackson.common;

import java.io.Reader;
import java.io.StringReader;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.resolver.ScalarResolver;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import org.snakeyaml.engine.v2.schema.Schema;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.io.IOContext;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.dataformat.yaml.YAMLFactory;
import tools.jackson.dataformat.yaml.YAMLParser;

/**
 * Jackson 3's YAML parser with what it otherwise hides: tags, the anchors of scalars, and whether a
 * scalar had quotes. It defaults to YAML's core schema, because in Jackson's default {@code ~} is
 * text.
 */
final class Jackson3YamlParser extends YAMLParser implements YamlTokens.Details {
  /** {@code 010} is eight in YAML 1.1, ten in 1.2, and often a postal code. */
  private static final Pattern LEADING_ZERO = Pattern.compile("[-+]?0[0-9]++");

  private final ScalarResolver resolver;

  @SuppressWarnings("deprecation") // Its successor is not in Jackson 3.1, which Spring Boot uses.
  private Jackson3YamlParser(
      ObjectReadContext context,
      IOContext io,
      int streamFeatures,
      int formatFeatures,
      LoadSettings settings,
      Reader reader) {
    super(context, io, io.bufferRecycler(), streamFeatures, formatFeatures, settings, reader);
    resolver = settings.getSchema().getScalarResolver();
  }

  /** Opens the text with the mapper's features and limits. */
  static JsonParser open(ObjectMapper mapper, String text) {
    if (!(mapper.tokenStreamFactory() instanceof YAMLFactory factory)) {
      return mapper.createParser(text);
    }
    // The context that carries a mapper's features can only be had from a parser.
    try (JsonParser empty = mapper.createParser("")) {
      return new Factory(factory, text.length())
          .createParser(empty.objectReadContext(), new StringReader(text));
    }
  }

  @Override
  public @Nullable String anchor() {
    return _lastEvent instanceof NodeEvent node && !isCurrentAlias()
        ? node.getAnchor().map(Anchor::getValue).orElse(null)
        : null;
  }

  @Override
  public @Nullable String tag() {
    if (_lastTagEvent instanceof CollectionStartEvent start) {
      return start.getTag().orElse(null);
    }
    return _lastTagEvent instanceof ScalarEvent scalar ? scalar.getTag().orElse(null) : null;
  }

  @Override
  public boolean isPlain() {
    return _lastEvent instanceof ScalarEvent scalar && scalar.isPlain();
  }

  @Override
  protected JsonToken _decodeScalar(ScalarEvent scalar) {
    boolean untagged = scalar.getTag().isEmpty() && !scalar.getValue().isEmpty();
    JsonToken token = super._decodeScalar(untagged ? tagged(scalar) : scalar);
    // Jackson has no token for a number that is a bare sign, such as "!!int -".
    return token == null ? JsonToken.VALUE_STRING : token;
  }

  /** Spells out the tag that the schema implies, since Jackson 3.1 knows only JSON's schema. */
  private ScalarEvent tagged(ScalarEvent scalar) {
    String text = scalar.getValue();
    Tag tag =
        LEADING_ZERO.matcher(text).matches()
            ? Tag.STR
            : resolver.resolve(text, scalar.getImplicit().canOmitTagInPlainScalar());
    return new ScalarEvent(
        scalar.getAnchor(),
        Optional.of(tag.getValue()),
        scalar.getImplicit(),
        text,
        scalar.getScalarStyle());
  }

  private static final class Factory extends YAMLFactory {
    private static final long serialVersionUID = 1;

    private final int length;

    Factory(YAMLFactory original, int length) {
      super(original);
      this.length = length;
    }

    @Override
    protected YAMLParser _createParser(ObjectReadContext context, IOContext io, Reader reader) {
      Schema schema = _loadSettings == null ? new CoreSchema() : _loadSettings.getSchema();
      LoadSettings settings =
          LoadSettings.builder()
              .setSchema(schema)
              // The size is checked already. SnakeYAML copies the token in hand at each refill of
              // its buffer, which would take quadratic time for a long one.
              .setCodePointLimit(Integer.MAX_VALUE)
              .setBufferSize(length + 1)
              .build();
      return new Jackson3YamlParser(
          context,
          io,
          context.getStreamReadFeatures(_streamReadFeatures),
          context.getFormatReadFeatures(_formatReadFeatures),
          settings,
          reader);
    }
  }
}
