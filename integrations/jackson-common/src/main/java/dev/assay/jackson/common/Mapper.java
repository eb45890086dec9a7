package dev.assay.jackson.common;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.spi.Node;
import java.lang.reflect.Type;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An {@code ObjectMapper} of either version of Jackson. */
public abstract class Mapper {
  /** The key of the attribute that {@link #excluding} sets. */
  static final String EXCLUDED = "dev.assay.excluded";

  private final Object mapper;

  Mapper(Object mapper) {
    this.mapper = mapper;
  }

  /** Adapts an {@code ObjectMapper}, without loading any class of the other version. */
  public static Mapper of(Object objectMapper) {
    for (Class<?> type = objectMapper.getClass(); type != null; type = type.getSuperclass()) {
      if (type.getName().equals("tools.jackson.databind.ObjectMapper")) {
        return Jackson3Mapper.adapt(objectMapper);
      }
      if (type.getName().equals("com.fasterxml.jackson.databind.ObjectMapper")) {
        return Jackson2Mapper.adapt(objectMapper);
      }
    }
    throw new IllegalArgumentException(objectMapper.getClass().getName() + " is no ObjectMapper");
  }

  /**
   * Returns options under which a mapper, made when it is first needed, reads what is handed over.
   */
  public static Options addTo(Options options, Supplier<?> objectMapper) {
    Map<Class<?>, Mapper> made = new ConcurrentHashMap<>();
    return options.withContextLookup(
        type ->
            type == Mapper.class
                ? made.computeIfAbsent(type, unused -> of(objectMapper.get()))
                : null);
  }

  static boolean isPresent(String className) {
    try {
      Class.forName(className, false, Mapper.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  /** Returns the name of the mapper's format in capitals, such as {@code YAML}. */
  public final String format() {
    return formatName().toUpperCase(Locale.ROOT);
  }

  /** Returns the one document in some content of the mapper's format. */
  public final Input document(Content content) {
    return Node.input(new DocumentLoader(this, content)::one);
  }

  /** Returns all the documents in some content as one array. */
  public final Input documents(Content content) {
    return Node.input(new DocumentLoader(this, content)::all);
  }

  /** Returns a reader of classes that are not parseable, but hold values that are. */
  public abstract WrapperReader wrapperReader(Options options);

  /**
   * Returns a copy of the mapper that writes encodable types by their encoders, without secrets.
   */
  public abstract Object forResponses();

  /** Returns a copy of the mapper that writes encodable types with secrets, and parses them. */
  public abstract Object forClients(Options options);

  /** Returns a copy of the mapper in which Assay's module leaves some classes to Jackson. */
  public abstract Object excluding(Predicate<Class<?>> classes);

  /** Returns the keys that the mapper writes for a class; none if a serializer does not tell. */
  public abstract Set<String> writtenKeys(Class<?> type);

  /** Returns what the mapper writes for a value, as maps, lists and single values. */
  public abstract @Nullable Object toTree(Object value);

  /** Returns how the mapper reads a record, or null if it has a deserializer of its own for it. */
  public abstract @Nullable RecordBinding binding(Type record);

  /** Returns whether Assay's module is registered, so that the mapper calls the parsers itself. */
  public final boolean parsesThroughAssay() {
    return moduleIds().anyMatch(id -> id.equals("Assay") || id.startsWith("dev.assay."));
  }

  abstract Stream<String> moduleIds();

  /** Returns how the mapper would read a record if it had no deserializer of its own for it. */
  abstract RecordBinding standardBinding(Type record);

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Mapper that && mapper.equals(that.mapper);
  }

  @Override
  public final int hashCode() {
    return mapper.hashCode();
  }

  abstract String formatName();

  abstract Tokens open(byte[] bytes);

  abstract Tokens open(String text);

  /**
   * Returns what an exception from opening a document says of it, or null if it is not Jackson's.
   */
  abstract @Nullable ParserError errorOf(RuntimeException failure);
}
