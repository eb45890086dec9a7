package dev.assay.jackson.common;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.spi.Node;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An {@code ObjectMapper} of either version of Jackson. */
public abstract class Mapper {
  Mapper() {}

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
  public abstract HolderReader holderReader(Options options);

  /**
   * Returns a copy of the mapper that writes encodable types by their encoders, without secrets.
   */
  public abstract Object forResponses();

  /** Returns the keys that the mapper writes for a class; none if a serializer does not tell. */
  public abstract Set<String> writtenKeys(Class<?> type);

  /** Returns what the mapper writes for a value, as maps, lists and single values. */
  public abstract @Nullable Object toTree(Object value);

  abstract String formatName();

  abstract Tokens open(byte[] bytes);

  abstract Tokens open(String text);

  /**
   * Returns what an exception from opening a document says of it, or null if it is not Jackson's.
   */
  abstract @Nullable ParserError errorOf(RuntimeException failure);
}
