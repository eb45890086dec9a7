package dev.assay.spi;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.engine.Release;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What generated parsers extend. Its small static methods keep a component's code to one line; the
 * JIT compiler inlines them, and so still sees each rule as a constant.
 *
 * @param <T> the type of the value
 */
public abstract class GeneratedParser<T> extends BaseParser<T> {
  private static final long serialVersionUID = 1;

  /** The type whose only parser this is, or null. */
  private final @Nullable Class<T> type;

  /** The parsers of a generic type's arguments. */
  @SuppressWarnings("serial") // An immutable list of the JDK's.
  private final List<Parser<?>> arguments;

  /** Creates a type's single parser, and registers it for {@link Parser#forType}. */
  @SuppressWarnings("this-escape") // Such a parser has no fields of its own.
  protected GeneratedParser(Class<T> type, String processorVersion) {
    Release.require(processorVersion);
    this.type = type;
    arguments = List.of();
    register(type, this);
  }

  /** Creates the parser of a generic type, or of a transformer's input. */
  protected GeneratedParser(String processorVersion, Parser<?>... arguments) {
    this.arguments = List.of(arguments);
    Release.require(processorVersion);
    type = null;
  }

  /** Opens an object as this record. Null after an issue, or if a tree holds an instance here. */
  protected final @Nullable Fields fields(Cursor in, Keys keys) {
    return isInstance(in) ? null : in.fields(keys);
  }

  /** Returns whether a tree holds an instance of the type here. */
  protected final boolean isInstance(Cursor in) {
    return type != null && in.readInstance(type) != null;
  }

  /** Validates and returns the instance that a tree holds here, or returns null. */
  protected final @Nullable T instance(Cursor in, BaseValidator<T> validator) {
    T instance = type == null ? null : in.readInstance(type);
    if (instance != null) {
      validator.check(instance, in.issues());
    }
    return instance;
  }

  // These three are no overloads, because choosing among generic ones is slow work for javac.

  /** Applies rules to text, unless reading it failed. */
  protected static @Nullable String checkText(Cursor in, @Nullable String value, Rule rules) {
    if (value != null) {
      rules.check(value, in.issues());
    }
    return value;
  }

  /** Applies rules to a list or a set, unless reading it failed. */
  protected static <C extends Collection<?>> @Nullable C checkItems(
      Cursor in, @Nullable C value, Rule rules) {
    if (value != null) {
      rules.check(value, in.issues());
    }
    return value;
  }

  /** Applies rules to any other value, unless reading it failed. */
  protected static <V> @Nullable V check(Cursor in, @Nullable V value, Rule rules) {
    if (value != null) {
      rules.check(value, in.issues());
    }
    return value;
  }

  /** Reads an {@code int}, and applies rules to it. */
  protected static int readInt(Cursor in, Rule rules) {
    Collector issues = in.issues();
    int mark = issues.count();
    int value = in.readInt();
    if (issues.count() == mark) {
      rules.check(value, issues);
    }
    return value;
  }

  /** Reads a {@code long}, and applies rules to it. */
  protected static long readLong(Cursor in, Rule rules) {
    Collector issues = in.issues();
    int mark = issues.count();
    long value = in.readLong();
    if (issues.count() == mark) {
      rules.check(value, issues);
    }
    return value;
  }

  /** Reads a {@code double}, and applies rules to it. */
  protected static double readDouble(Cursor in, Rule rules) {
    Collector issues = in.issues();
    int mark = issues.count();
    double value = in.readDouble();
    if (issues.count() == mark) {
      rules.check(value, issues);
    }
    return value;
  }

  /** Returns a default or an example for a descriptor, where Java has no literal for it. */
  protected static Object jsonValue(String json) {
    return Primitives.any()
        .parse(Input.json(json), Options.defaults().withMaxDepth(1000))
        .orElseThrow();
  }

  /** A generic type's parser is made anew at each use, and unions must still recognise it. */
  @Override
  @SuppressWarnings("EqualsGetClass") // Each class parses one type.
  public final boolean equals(@Nullable Object other) {
    return other instanceof GeneratedParser<?> that
        && getClass() == that.getClass()
        && arguments.equals(that.arguments);
  }

  @Override
  public final int hashCode() {
    return 31 * getClass().hashCode() + arguments.hashCode();
  }

  /** Makes deserialization return the type's single parser instead of a copy. */
  protected final Object readResolve() {
    return type == null ? this : Parser.forType(type);
  }
}
