package dev.assay.jackson.common;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.module.SimpleDeserializers;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.spi.Introspection;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Makes a mapper of Jackson 2 parse encodable types, and leaves all others as they were. */
final class Jackson2EncodableReaders extends SimpleDeserializers {
  private static final long serialVersionUID = 1;

  private final Options options;

  private Jackson2EncodableReaders(Options options) {
    this.options = options;
  }

  static SimpleModule module(Options options) {
    SimpleModule module = new SimpleModule(Jackson2EncodableReaders.class.getName());
    module.setDeserializers(new Jackson2EncodableReaders(options));
    return module;
  }

  @Override
  public @Nullable JsonDeserializer<?> findBeanDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription bean) {
    if (!Introspection.isEncodable(type.getRawClass())) {
      return null;
    }
    ValueReader reader = new ValueReader(Jackson2Types.reflect(type), options);
    return new JsonDeserializer<Object>() {
      @Override
      public Object deserialize(JsonParser parser, DeserializationContext context)
          throws IOException {
        Result<Object> result = reader.read(Jackson2Tokens.of(parser));
        return result.isOk()
            ? result.orElseThrow()
            : context.reportInputMismatch(type, "%s", result.issues().pretty());
      }
    };
  }

  @Override
  public @Nullable JsonDeserializer<?> findEnumDeserializer(
      Class<?> type, DeserializationConfig config, BeanDescription bean) {
    return findBeanDeserializer(config.constructType(type), config, bean);
  }
}
