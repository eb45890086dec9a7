package dev.assay.springboot;

import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.jackson.common.Mapper;
import dev.assay.spi.Descriptor;
import dev.assay.validation.SkipProvider;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** Parses the bodies of one of Jackson's formats by the conventions of the application's mapper. */
final class DropInBodies {
  /** XML is not among them: without its target type, a document has no lists and no numbers. */
  private static final Set<String> FORMATS = Set.of("JSON", "YAML", "CBOR", "SMILE");

  private final DropIn dropIn;
  private final Mapper mapper;
  private final Options options;
  private final Map<Type, Optional<RecordLayout>> layouts = new ConcurrentHashMap<>();

  DropInBodies(DropIn dropIn, Mapper mapper, Options options) {
    this.dropIn = dropIn;
    this.mapper = mapper;
    this.options = options.withContext(Mapper.class, mapper);
  }

  static boolean reads(Mapper mapper) {
    return FORMATS.contains(mapper.format());
  }

  boolean appliesTo(Argument argument) {
    return dropIn.plan(argument).mode() == DropIn.Mode.SPRING_COMPATIBLE;
  }

  /**
   * Returns the value of a body. Handlers expect Jackson's own exceptions, and errors with a target
   * and rejected values, so a body that Assay refuses is read once more by Spring.
   *
   * @param spring reads the body as it would be read without Assay
   * @throws BindingFailedException if Assay finds a fault that Spring does not
   */
  @Nullable Object read(
      Argument argument,
      byte[] bytes,
      @Nullable Charset charset,
      Supplier<@Nullable Object> spring,
      Locale locale) {
    Result<Object> result;
    try {
      result = parse(argument.type(), bytes, charset);
    } catch (RuntimeException thrown) {
      // If a constructor threw it, Jackson does too, in the wrapper that handlers expect.
      Object unused = spring.get();
      throw thrown;
    }
    if (result.isOk()) {
      return result.orElseThrow();
    }
    if (DropIn.hitLimit(result.issues())) {
      throw new InvalidRequestException(result.issues(), locale);
    }
    Object built = spring.get();
    if (built != null) {
      // Jackson keeps the last of repeated keys. The parser stopped there, and checked nothing.
      List<Issue> issues =
          result.issues().stream().anyMatch(issue -> issue.code().equals(Issue.DUPLICATE))
              ? ObjectValidator.validateBody(
                  built, options.withContext(SkipProvider.class, SkipProvider.ALL))
              : result.issues();
      dropIn
          .errorsToThrow(argument, built, issues, locale)
          .ifPresent(
              errors -> {
                throw new BindingFailedException(errors);
              });
    }
    return built;
  }

  private Result<Object> parse(ResolvableType type, byte[] bytes, @Nullable Charset charset) {
    Result<Object> document = document(bytes, charset);
    if (!document.isOk()) {
      return document;
    }
    BodyTreeBuilder tree = new BodyTreeBuilder(this::layout);
    Object rewritten = tree.rewrite(document.orElseThrow(), Descriptors.of(type), type);
    return DropIn.parse(type, rewritten, tree.conversionIssues(), options);
  }

  /** The mapper gets JSON only if Assay cannot read it, for it may be set to allow comments. */
  private Result<Object> document(byte[] bytes, @Nullable Charset charset) {
    if (mapper.format().equals("JSON")) {
      Result<Object> strict = Primitives.any().parse(Bodies.json(bytes, charset), options);
      if (strict.isOk() || !strict.issues().get(0).code().equals(Issue.SYNTAX)) {
        return strict;
      }
    }
    return Primitives.any().parse(mapper.document(Bodies.content(bytes, charset)), options);
  }

  private Optional<RecordLayout> layout(ResolvableType type, Descriptor record) {
    return layouts.computeIfAbsent(
        Parseables.concrete(type), unused -> RecordLayout.of(type, record, mapper));
  }
}
