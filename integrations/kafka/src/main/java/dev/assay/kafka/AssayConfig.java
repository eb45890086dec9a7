package dev.assay.kafka;

import static org.apache.kafka.common.config.ConfigDef.Importance.HIGH;
import static org.apache.kafka.common.config.ConfigDef.Importance.LOW;
import static org.apache.kafka.common.config.ConfigDef.Range.atLeast;

import dev.assay.Echo;
import dev.assay.Encoder;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.spi.Introspection;
import java.lang.reflect.Type;
import java.time.Clock;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.kafka.common.config.AbstractConfig;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.config.ConfigDef.CaseInsensitiveValidString;
import org.apache.kafka.common.config.ConfigException;

/** Makes a parser or an encoder from a client's properties. */
final class AssayConfig {
  private static final String COERCION = "assay.coercion";
  private static final String ECHO = "assay.echo";
  private static final String MAX_ISSUES = "assay.max.issues";
  private static final String MAX_DEPTH = "assay.max.depth";
  private static final String MAX_BYTES = "assay.max.bytes";
  private static final String MAX_VALUES = "assay.max.values";

  private static final ConfigDef DEFINITION = define(Options.defaults());

  private AssayConfig() {}

  private static ConfigDef define(Options defaults) {
    String[] echoes = Arrays.stream(Echo.values()).map(Echo::name).toArray(String[]::new);
    ConfigDef.Validator echo = CaseInsensitiveValidString.in(echoes);
    return new ConfigDef()
        .define(
            AssayDeserializer.VALUE_TYPE_CONFIG,
            ConfigDef.Type.CLASS,
            null,
            HIGH,
            "The class of values")
        .define(
            AssayDeserializer.KEY_TYPE_CONFIG,
            ConfigDef.Type.CLASS,
            null,
            HIGH,
            "The class of keys")
        .define(
            COERCION, ConfigDef.Type.BOOLEAN, defaults.coercion(), LOW, "Whether JSON is coerced")
        .define(
            ECHO, ConfigDef.Type.STRING, defaults.echo().name(), echo, LOW, "What issues repeat")
        .define(
            MAX_ISSUES,
            ConfigDef.Type.INT,
            defaults.maxIssues(),
            atLeast(1),
            LOW,
            "The most issues")
        .define(
            MAX_DEPTH,
            ConfigDef.Type.INT,
            defaults.maxDepth(),
            atLeast(1),
            LOW,
            "The deepest nesting")
        .define(
            MAX_BYTES,
            ConfigDef.Type.LONG,
            defaults.maxBytes(),
            atLeast(1),
            LOW,
            "The largest message")
        .define(
            MAX_VALUES,
            ConfigDef.Type.LONG,
            defaults.maxValues(),
            atLeast(1),
            LOW,
            "The most values in a message");
  }

  static <T> Parser<T> parser(Map<String, ?> properties, boolean isKey) {
    return find(
        properties,
        isKey,
        (type, config) -> withoutContext(Parser.<T>forType(type)).with(options(config)));
  }

  /** Properties cannot give context, and without it every message would throw from {@code poll}. */
  private static <T> Parser<T> withoutContext(Parser<T> parser) {
    for (Class<?> needed : Introspection.contextTypes(parser)) {
      if (needed != Clock.class) {
        throw new IllegalArgumentException(
            "its rules need a "
                + needed.getName()
                + " as @Context. Pass the consumer a new AssayDeserializer<>(parser.with(options))");
      }
    }
    return parser;
  }

  @SuppressWarnings("unchecked") // As with any of Kafka's serializers, the properties decide.
  static <T> Encoder<T> encoder(Map<String, ?> properties, boolean isKey) {
    return find(properties, isKey, (type, config) -> (Encoder<T>) Encoder.forType(type));
  }

  private static <R> R find(
      Map<String, ?> properties, boolean isKey, BiFunction<Type, AbstractConfig, R> lookUp) {
    rejectUnknown(properties);
    AbstractConfig config = new AbstractConfig(DEFINITION, properties, false);
    String name = isKey ? AssayDeserializer.KEY_TYPE_CONFIG : AssayDeserializer.VALUE_TYPE_CONFIG;
    Type type = config.getClass(name);
    if (type == null) {
      throw new ConfigException("Set " + name + " to the name of a @Parseable class");
    }
    try {
      return lookUp.apply(type, config);
    } catch (IllegalArgumentException e) {
      throw new ConfigException(name, type.getTypeName(), e.getMessage());
    }
  }

  /** Kafka would only log a misspelt limit. */
  private static void rejectUnknown(Map<String, ?> properties) {
    for (String name : properties.keySet()) {
      if (name.startsWith("assay.") && !DEFINITION.names().contains(name)) {
        throw new ConfigException(name + " is not one of " + DEFINITION.names());
      }
    }
  }

  private static Options options(AbstractConfig config) {
    return Options.defaults()
        .withCoercion(config.getBoolean(COERCION))
        .withEcho(Echo.valueOf(config.getString(ECHO).toUpperCase(Locale.ROOT)))
        .withMaxIssues(config.getInt(MAX_ISSUES))
        .withMaxDepth(config.getInt(MAX_DEPTH))
        .withMaxBytes(config.getLong(MAX_BYTES))
        .withMaxValues(config.getLong(MAX_VALUES));
  }
}
