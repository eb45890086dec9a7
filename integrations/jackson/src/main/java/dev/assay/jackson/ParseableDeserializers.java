package dev.assay.jackson;

import dev.assay.Options;
import dev.assay.Result;
import dev.assay.jackson.common.Jackson3Types;
import dev.assay.jackson.common.ValueReader;
import dev.assay.spi.Introspection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.deser.KeyDeserializers;

/**
 * Gives Jackson a deserializer for each parseable type. Where a type lacks its parser, Jackson
 * turns the look-up's exception into an {@code InvalidDefinitionException}.
 */
final class ParseableDeserializers implements Deserializers, KeyDeserializers {
  private final Options options;

  ParseableDeserializers(Options options) {
    this.options = options;
  }

  @Override
  public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
    return ValueReader.reads(type, config.getAttributes()::getAttribute);
  }

  @Override
  public @Nullable ValueDeserializer<?> findBeanDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
    return hasDeserializerFor(config, type.getRawClass())
        ? new ParsingDeserializer(type, options)
        : null;
  }

  @Override
  public @Nullable ValueDeserializer<?> findEnumDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
    return findBeanDeserializer(type, config, bean);
  }

  @Override
  public @Nullable KeyDeserializer findKeyDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
    if (!Introspection.isParseable(type.getRawClass())
        || !hasDeserializerFor(config, type.getRawClass())) {
      return null;
    }
    Function<String, Result<Object>> keys = ValueReader.keys(Jackson3Types.reflect(type), options);
    return new KeyDeserializer() {
      @Override
      public Object deserializeKey(String key, DeserializationContext context) {
        return ParsingDeserializer.valueOf(keys.apply(key), context.getParser(), type);
      }
    };
  }
}
