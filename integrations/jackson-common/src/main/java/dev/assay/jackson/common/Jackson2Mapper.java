package dev.assay.jackson.common;

import static dev.assay.jackson.common.Jackson2Tokens.unchecked;

import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonObjectFormatVisitor;
import dev.assay.Options;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A mapper of Jackson 2. */
final class Jackson2Mapper extends Mapper {
  private final ObjectMapper mapper;

  private Jackson2Mapper(ObjectMapper mapper) {
    super(mapper);
    this.mapper = mapper;
  }

  /** The mapper of a program that gives none. It drops unknown keys, as Assay does. */
  static final class Default {
    static final Mapper MAPPER =
        adapt(
            new ObjectMapper()
                .findAndRegisterModules()
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES));

    private Default() {}
  }

  static Mapper adapt(Object mapper) {
    return new Jackson2Mapper((ObjectMapper) mapper);
  }

  @Override
  public WrapperReader wrapperReader(Options options) {
    return new Jackson2WrapperReader(this, mapper, options);
  }

  @Override
  public Object forResponses() {
    return mapper.copy().registerModule(new Jackson2Encoders(false, false));
  }

  @Override
  public Object forClients(Options options) {
    return mapper
        .copy()
        .registerModules(
            new Jackson2Encoders(true, false), Jackson2EncodableReaders.module(options));
  }

  @Override
  public Object excluding(Predicate<Class<?>> classes) {
    return mapper
        .copy()
        .setDefaultAttributes(
            mapper
                .getDeserializationConfig()
                .getAttributes()
                .withSharedAttribute(EXCLUDED, classes));
  }

  @Override
  public Set<String> writtenKeys(Class<?> type) {
    Set<String> keys = new HashSet<>();
    try {
      mapper.acceptJsonFormatVisitor(
          type,
          new JsonFormatVisitorWrapper.Base() {
            @Override
            public JsonObjectFormatVisitor expectObjectFormat(JavaType object) {
              return new JsonObjectFormatVisitor.Base() {
                @Override
                public void property(BeanProperty property) {
                  keys.add(property.getName());
                }

                @Override
                public void optionalProperty(BeanProperty property) {
                  keys.add(property.getName());
                }
              };
            }
          });
    } catch (JsonMappingException e) {
      throw new UncheckedIOException(e);
    }
    return keys;
  }

  @Override
  public @Nullable Object toTree(Object value) {
    return mapper.convertValue(value, Object.class);
  }

  @Override
  public @Nullable RecordBinding binding(Type record) {
    return unchecked(() -> Optional.ofNullable(Jackson2RecordBinding.find(mapper, record)))
        .orElse(null);
  }

  @Override
  RecordBinding standardBinding(Type record) {
    return unchecked(() -> Jackson2RecordBinding.build(mapper, record));
  }

  @Override
  Stream<String> moduleIds() {
    return mapper.getRegisteredModuleIds().stream().map(Object::toString);
  }

  @Override
  String formatName() {
    // A subclass of JsonFactory that does not name its format reads JSON.
    return Objects.requireNonNullElse(mapper.getFactory().getFormatName(), "JSON");
  }

  @Override
  Tokens open(byte[] bytes) {
    return Jackson2Tokens.of(unchecked(() -> mapper.createParser(bytes)));
  }

  @Override
  Tokens open(String text) {
    return Jackson2Tokens.of(
        unchecked(
            () ->
                format().equals("YAML")
                    ? Jackson2YamlParser.open(mapper, text)
                    : mapper.createParser(text)));
  }

  @Override
  @Nullable ParserError errorOf(RuntimeException failure) {
    return Jackson2Tokens.describe(failure);
  }
}
