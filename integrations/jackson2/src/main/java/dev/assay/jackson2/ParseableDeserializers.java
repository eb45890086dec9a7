package dev.assay.jackson2;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.KeyDeserializers;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.jackson.common.Jackson2Types;
import dev.assay.jackson.common.ValueReader;
import dev.assay.spi.Introspection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives Jackson a deserializer for each parseable type. Where a type lacks its parser, Jackson
 * turns the look-up's exception into an {@code InvalidDefinitionException}.
 */
final class ParseableDeserializers extends Deserializers.Base implements KeyDeserializers {
  private final Options options;

  ParseableDeserializers(Options options) {
    this.options = options;
  }

  @Override
  public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
    return ValueReader.reads(type, config.getAttributes()::getAttribute);
  }

  @Override
  public @Nullable JsonDeserializer<?> findBeanDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription bean) {
    return hasDeserializerFor(config, type.getRawClass())
        ? new ParsingDeserializer(type, options)
        : null;
  }

  @Override
  public @Nullable JsonDeserializer<?> findEnumDeserializer(
      Class<?> type, DeserializationConfig config, BeanDescription bean) {
    return findBeanDeserializer(config.constructType(type), config, bean);
  }

  @Override
  public @Nullable KeyDeserializer findKeyDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription bean) {
    if (!Introspection.isParseable(type.getRawClass())
        || !hasDeserializerFor(config, type.getRawClass())) {
      return null;
    }
    Function<String, Result<Object>> keys = ValueReader.keys(Jackson2Types.reflect(type), options);
    return new KeyDeserializer() {
      @Override
      public Object deserializeKey(String key, DeserializationContext context)
          throws InvalidValueException {
        return ParsingDeserializer.valueOf(keys.apply(key), context.getParser(), type);
      }
    };
  }
}
