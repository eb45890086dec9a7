package dev.assay.jackson.common;

import dev.assay.Options;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.jsonFormatVisitors.JsonObjectFormatVisitor;

/** A mapper of Jackson 3. */
final class Jackson3Mapper extends Mapper {
  private final ObjectMapper mapper;

  private Jackson3Mapper(ObjectMapper mapper) {
    super(mapper);
    this.mapper = mapper;
  }

  /** The mapper of a program that gives none. It drops unknown keys, as Assay does. */
  static final class Default {
    static final Mapper MAPPER = adapt(JsonMapper.builder().findAndAddModules().build());

    private Default() {}
  }

  static Mapper adapt(Object mapper) {
    return new Jackson3Mapper((ObjectMapper) mapper);
  }

  @Override
  public WrapperReader wrapperReader(Options options) {
    return new Jackson3WrapperReader(this, mapper, options);
  }

  @Override
  public Object forResponses() {
    return mapper.rebuild().addModule(new Jackson3Encoders(false, false)).build();
  }

  @Override
  public Object forClients(Options options) {
    return mapper
        .rebuild()
        .addModules(new Jackson3Encoders(true, false), Jackson3EncodableReaders.module(options))
        .build();
  }

  @Override
  public Object excluding(Predicate<Class<?>> classes) {
    return mapper
        .rebuild()
        .defaultAttributes(
            mapper.deserializationConfig().getAttributes().withSharedAttribute(EXCLUDED, classes))
        .build();
  }

  @Override
  public Set<String> writtenKeys(Class<?> type) {
    Set<String> keys = new HashSet<>();
    mapper.acceptJsonFormatVisitor(
        type,
        new JsonFormatVisitorWrapper.Base() {
          @Override
          public JsonObjectFormatVisitor expectObjectFormat(JavaType object) {
            return new JsonObjectFormatVisitor.Base(getContext()) {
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
    return keys;
  }

  @Override
  public @Nullable Object toTree(Object value) {
    return mapper.convertValue(value, Object.class);
  }

  @Override
  public @Nullable RecordBinding binding(Type record) {
    return Jackson3RecordBinding.find(mapper, record);
  }

  @Override
  RecordBinding standardBinding(Type record) {
    return Jackson3RecordBinding.build(mapper, record);
  }

  @Override
  Stream<String> moduleIds() {
    return mapper.registeredModules().stream().map(JacksonModule::getModuleName);
  }

  @Override
  String formatName() {
    return mapper.tokenStreamFactory().getFormatName();
  }

  @Override
  Tokens open(byte[] bytes) {
    return Jackson3Tokens.of(mapper.createParser(bytes));
  }

  @Override
  Tokens open(String text) {
    return Jackson3Tokens.of(
        format().equals("YAML")
            ? Jackson3YamlParser.open(mapper, text)
            : mapper.createParser(text));
  }

  @Override
  @Nullable ParserError errorOf(RuntimeException failure) {
    return Jackson3Tokens.describe(failure);
  }
}
