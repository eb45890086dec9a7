package dev.assay.testing;

import dev.assay.Parser;
import dev.assay.spi.BaseParser;
import java.util.Iterator;
import java.util.Objects;
import java.util.Random;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Valid and faulty input for a parser. Each value is made as JSON and then parsed, so it is valid
 * by construction. An instance is immutable and thread-safe.
 *
 * <pre>{@code
 * Samples<Order> samples = Samples.of(OrderParser.INSTANCE);
 * Stream<Order> orders = samples.valid(42);
 * Order adas = samples.with("customer.name", "Ada").one();
 * }</pre>
 *
 * <p>If a rule of the user's refuses too many tries, the method or stream throws an {@code
 * IllegalStateException} that names the rule.
 *
 * @param <T> the type of the values
 */
public final class Samples<T> {
  /** A document that gives exactly one issue. */
  public static final class Invalid {
    private final String json;
    private final String path;
    private final String code;

    Invalid(String json, String path, String code) {
      this.json = json;
      this.path = path;
      this.code = code;
    }

    /** Returns the document. */
    public String json() {
      return json;
    }

    /** Returns the path of its issue, as {@code IssuePath} prints it. */
    public String path() {
      return path;
    }

    /** Returns the code of its issue. */
    public String code() {
      return code;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Invalid that
          && json.equals(that.json)
          && path.equals(that.path)
          && code.equals(that.code);
    }

    @Override
    public int hashCode() {
      return Objects.hash(json, path, code);
    }

    @Override
    public String toString() {
      return "Invalid[json=" + json + ", path=" + path + ", code=" + code + "]";
    }
  }

  private final Parser<T> parser;
  private final Place root;
  private final Requirements requirements;

  private Samples(Parser<T> parser, Place root, Requirements requirements) {
    this.parser = parser;
    this.root = root;
    this.requirements = requirements;
  }

  /** Returns the samples of a parser. Give it a clock or a context with {@link Parser#with}. */
  public static <T> Samples<T> of(Parser<T> parser) {
    BaseParser<T> base = BaseParser.from(parser);
    return new Samples<>(
        parser, new Places(base.options().clock()).of(base.reference()), Requirements.FREE);
  }

  /**
   * Returns these samples with a value at a path. All that leads to it is then present.
   *
   * @param path such as {@code customer.name}, {@code items[0].sku}, or {@code items[*].sku} for
   *     every item
   * @param value a value of the component's type, or what JSON would hold there, which may be null
   * @throws IllegalArgumentException if the type has no such path
   */
  public Samples<T> with(String path, @Nullable Object value) {
    if ((value instanceof Double || value instanceof Float)
        && !Double.isFinite(((Number) value).doubleValue())) {
      throw new IllegalArgumentException(
          "The value for '" + path + "' is " + value + ", which JSON cannot hold");
    }
    return generating(path, random -> value);
  }

  /**
   * Like {@link #with}, but asks a generator for each value. It should use only the given source of
   * randomness.
   */
  public Samples<T> generating(
      String path, Function<? super Random, ? extends @Nullable Object> generator) {
    Objects.requireNonNull(generator);
    synchronized (root) {
      return new Samples<>(
          parser, root, requirements.giving(PathSteps.resolve(root, path), generator::apply));
    }
  }

  /**
   * Returns an ordinary value, the same at each call. What is optional and not given is left out.
   */
  public T one() {
    return next(new Draw(0), Draw.Mode.PLAIN).value();
  }

  /** Returns the JSON of {@link #one}. */
  public String oneJson() {
    return next(new Draw(0), Draw.Mode.PLAIN).json();
  }

  /** Returns endless valid values, the same for a seed. Bounds and other edge cases come early. */
  public Stream<T> valid(long seed) {
    return documents(seed).map(Document::value);
  }

  /** Returns the JSON of {@link #valid}, each on one line. */
  public Stream<String> validJson(long seed) {
    return documents(seed).map(Document::json);
  }

  /**
   * Returns, for each rule, a document that breaks it by the least step and breaks no other. A rule
   * that cannot be broken alone gets none. The stream is finite, and the same for a seed.
   */
  public Stream<Invalid> invalid(long seed) {
    synchronized (root) {
      return new FaultSearch(new ValidSearch<>(parser, root), root, requirements, new Draw(seed))
          .run().stream();
    }
  }

  private Stream<Document<T>> documents(long seed) {
    Draw draw = new Draw(seed);
    Iterator<Document<T>> documents =
        Stream.generate(() -> next(draw, Draw.Mode.VARIED)).iterator();
    // A generated stream has no order, which a parallel one would then lose.
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(documents, Spliterator.ORDERED), false);
  }

  private Document<T> next(Draw draw, Draw.Mode mode) {
    // Places make their generators as they are first used.
    synchronized (root) {
      return new ValidSearch<>(parser, root).find(requirements, draw, mode);
    }
  }
}
