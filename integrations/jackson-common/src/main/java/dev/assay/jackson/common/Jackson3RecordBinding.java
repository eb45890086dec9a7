package dev.assay.jackson.common;

import dev.assay.Result;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.deser.BeanDeserializerFactory;
import tools.jackson.databind.deser.DeserializationContextExt;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.bean.BeanDeserializer;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.introspect.AnnotatedConstructor;
import tools.jackson.databind.util.IgnorePropertiesUtil;

/** How a mapper of Jackson 3 reads a record. */
final class Jackson3RecordBinding extends RecordBinding {
  private static final JsonFactory JSON = new JsonFactory();

  private final ObjectMapper mapper;
  private final Inspector bean;
  private final Map<Integer, SettableBeanProperty> properties = new HashMap<>();

  private Jackson3RecordBinding(ObjectMapper mapper, BeanDeserializer bean) {
    this.mapper = mapper;
    this.bean = new Inspector(bean);
    bean.creatorProperties()
        .forEachRemaining(property -> properties.put(property.getCreatorIndex(), property));
  }

  static @Nullable RecordBinding find(ObjectMapper mapper, Type record) {
    return mapper
                    ._deserializationContext()
                    .findContextualValueDeserializer(mapper.constructType(record), null)
                instanceof BeanDeserializer bean
            && bean.getClass() == BeanDeserializer.class
            && bean.getValueInstantiator().getWithArgsCreator() instanceof AnnotatedConstructor
        ? new Jackson3RecordBinding(mapper, bean)
        : null;
  }

  static RecordBinding build(ObjectMapper mapper, Type record) {
    DeserializationContext context = mapper._deserializationContext();
    JavaType type = mapper.constructType(record);
    var bean =
        BeanDeserializerFactory.instance.buildBeanDeserializer(
            context, type, context.lazyIntrospectBeanDescription(type));
    bean.resolve(context);
    return new Jackson3RecordBinding(mapper, (BeanDeserializer) bean);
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
    DeserializationContextExt context = mapper._deserializationContext();
    try (JsonParser parser = context.assignAndReturnParser(JSON.createParser(context, json))) {
      parser.nextToken();
      return context.readValue(parser, Object.class);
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
    DeserializationContextExt context = mapper._deserializationContext();
    try (JsonParser parser =
        context.assignAndReturnParser(JSON.createParser(context, json == null ? "null" : json))) {
      parser.nextToken();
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
    } catch (JacksonException e) {
      return refusal(json, e.getClass() == MismatchedInputException.class, Jackson3Types.path(e));
    } catch (RuntimeException e) {
      // Jackson too takes any exception of a deserializer for a fault in the input.
      return refusal(json, false, List.of());
    }
  }

  /** A copy of the deserializer, since only a subclass can see how it treats keys. */
  private static final class Inspector extends BeanDeserializer {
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
