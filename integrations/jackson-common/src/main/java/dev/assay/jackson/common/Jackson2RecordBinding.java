package dev.assay.jackson.common;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.BeanDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerFactory;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.introspect.AnnotatedConstructor;
import com.fasterxml.jackson.databind.util.IgnorePropertiesUtil;
import dev.assay.Result;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a mapper of Jackson 2 reads a record. */
final class Jackson2RecordBinding extends RecordBinding {
  private static final JsonFactory JSON = new JsonFactory();

  private final ObjectMapper mapper;
  private final Inspector bean;
  private final Map<Integer, SettableBeanProperty> properties = new HashMap<>();

  private Jackson2RecordBinding(ObjectMapper mapper, BeanDeserializer bean) {
    this.mapper = mapper;
    this.bean = new Inspector(bean);
    bean.creatorProperties()
        .forEachRemaining(property -> properties.put(property.getCreatorIndex(), property));
  }

  static @Nullable RecordBinding find(ObjectMapper mapper, Type record) throws IOException {
    return context(mapper, null).findContextualValueDeserializer(mapper.constructType(record), null)
                instanceof BeanDeserializer bean
            && bean.getClass() == BeanDeserializer.class
            && bean.getValueInstantiator().getWithArgsCreator() instanceof AnnotatedConstructor
        ? new Jackson2RecordBinding(mapper, bean)
        : null;
  }

  static RecordBinding build(ObjectMapper mapper, Type record) throws IOException {
    DeserializationContext context = context(mapper, null);
    JavaType type = mapper.constructType(record);
    var bean =
        (BeanDeserializer)
            BeanDeserializerFactory.instance.buildBeanDeserializer(
                context, type, context.getConfig().introspect(type));
    bean.resolve(context);
    return new Jackson2RecordBinding(mapper, bean);
  }

  private static DeserializationContext context(ObjectMapper mapper, @Nullable JsonParser parser) {
    return ((DefaultDeserializationContext) mapper.getDeserializationContext())
        .createInstance(mapper.getDeserializationConfig(), parser, mapper.getInjectableValues());
  }

  @Override
  public int componentOf(String key) {
    return bean.componentOf(key);
  }

  @Override
  public @Nullable String keyOf(int component) {
    SettableBeanProperty property = properties.get(component);
    return property == null ? null : property.getName();
  }

  @Override
  public boolean refusesUnknown(String key) {
    return mapper.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
        && !bean.tolerates(key);
  }

  @Override
  @Nullable Object untyped(String json) {
    try (JsonParser parser = JSON.createParser(json)) {
      return mapper.readValue(parser, Object.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  Result<Converted> convert(int component, @Nullable String json) {
    SettableBeanProperty property = Objects.requireNonNull(properties.get(component));
    if (json == null
        && (property.isRequired()
            || mapper.isEnabled(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES))) {
      return refusal(null, false, List.of());
    }
    try (JsonParser parser = JSON.createParser(json == null ? "null" : json)) {
      parser.setCodec(mapper);
      parser.nextToken();
      DeserializationContext context = context(mapper, parser);
      Object value =
          json == null
              ? property.getNullValueProvider().getAbsentValue(context)
              : property.deserialize(parser, context);
      return value == null
              && mapper.isEnabled(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          ? refusal(null, false, List.of())
          : Result.ok(new Converted(value));
    } catch (InvalidDefinitionException e) {
      throw badDefinition(bean.handledType(), e);
    } catch (JsonMappingException e) {
      return refusal(json, e.getClass() == MismatchedInputException.class, Jackson2Types.path(e));
    } catch (IOException | RuntimeException e) {
      // Jackson too takes any exception of a deserializer for a fault in the input.
      return refusal(json, false, List.of());
    }
  }

  /** A copy of the deserializer, since only a subclass can see how it treats keys. */
  private static final class Inspector extends BeanDeserializer {
    private static final long serialVersionUID = 1;

    Inspector(BeanDeserializer original) {
      super(original);
    }

    int componentOf(String key) {
      SettableBeanProperty property =
          ignores(key) ? null : _propertyBasedCreator.findCreatorProperty(key);
      return property == null ? -1 : property.getCreatorIndex();
    }

    boolean tolerates(String key) {
      return _ignoreAllUnknown
          || _anySetter != null
          || _unwrappedPropertyHandler != null
          || ignores(key);
    }

    private boolean ignores(String key) {
      return IgnorePropertiesUtil.shouldIgnore(key, _ignorableProps, _includableProps);
    }
  }
}
