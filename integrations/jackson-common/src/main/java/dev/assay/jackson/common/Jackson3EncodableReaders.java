package dev.assay.jackson.common;

import dev.assay.Options;
import dev.assay.Result;
import dev.assay.spi.Introspection;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.module.SimpleDeserializers;
import tools.jackson.databind.module.SimpleModule;

/** Makes a mapper of Jackson 3 parse encodable types, and leaves all others as they were. */
final class Jackson3EncodableReaders extends SimpleDeserializers {
  private static final long serialVersionUID = 1;

  private final Options options;

  private Jackson3EncodableReaders(Options options) {
    this.options = options;
  }

  static SimpleModule module(Options options) {
    SimpleModule module = new SimpleModule(Jackson3EncodableReaders.class.getName());
    module.setDeserializers(new Jackson3EncodableReaders(options));
    return module;
  }

  @Override
  public @Nullable ValueDeserializer<?> findBeanDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
    if (!Introspection.isEncodable(type.getRawClass())) {
      return null;
    }
    ValueReader reader = new ValueReader(Jackson3Types.reflect(type), options);
    return new ValueDeserializer<Object>() {
      @Override
      public Object deserialize(JsonParser parser, DeserializationContext context) {
        Result<Object> result = reader.read(Jackson3Tokens.of(parser));
        return result.isOk()
            ? result.orElseThrow()
            : context.reportInputMismatch(type, "%s", result.issues().pretty());
      }
    };
  }

  @Override
  public @Nullable ValueDeserializer<?> findEnumDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
    return findBeanDeserializer(type, config, bean);
  }
}
