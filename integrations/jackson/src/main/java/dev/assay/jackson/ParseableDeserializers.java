package dev.assay.jackson;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.spi.Types;
import java.util.Map;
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
    return type == Result.class || Types.isParseable(type);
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
    if (!Types.isParseable(type.getRawClass())) {
      return null;
    }
    Parser<Map<Object, Boolean>> keys = ParseableTypes.keysParser(type).with(options);
    return new KeyDeserializer() {
      @Override
      public Object deserializeKey(String key, DeserializationContext context) {
        Result<Map<Object, Boolean>> result = keys.parse(Input.of(Map.of(key, true)));
        if (!result.isOk()) {
          throw new InvalidValueException(context.getParser(), type.getRawClass(), result.issues());
        }
        return result.orElseThrow().keySet().iterator().next();
      }
    };
  }
}
