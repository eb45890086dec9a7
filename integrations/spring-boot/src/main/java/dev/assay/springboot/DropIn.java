package dev.assay.springboot;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.jackson.common.Mapper;
import dev.assay.spi.Adopted;
import dev.assay.validation.SkipProvider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ObjectUtils;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.Validator;

/**
 * Decides how an argument is read under {@code assay.drop-in}, and turns issues into Spring's
 * errors. It serves Spring MVC and WebFlux alike.
 */
final class DropIn {
  /** How an argument is read. */
  enum Mode {
    /** By Assay's rules, as without the property, but with Spring's exceptions. */
    ASSAY,
    /** By Assay, with each value converted by the mapper or the binder. */
    SPRING_COMPATIBLE,
    /** By Spring alone. */
    SPRING
  }

  /**
   * The mode of an argument, and what kept it from {@link Mode#SPRING_COMPATIBLE}, if anything did.
   */
  record Plan(Mode mode, @Nullable Incompatibility incompatibility) {}

  private final Supplier<Optional<Mapper>> json;
  private final Supplier<Optional<Validator>> validator;
  private final MessageSource messages;
  private final JacksonCodecCopies plainReaders =
      new JacksonCodecCopies(mapper -> mapper.excluding(Parseables::isAdopted));
  private final Map<MethodParameter, Plan> plans = new ConcurrentHashMap<>();
  private final Map<Class<?>, Boolean> ownReading = new ConcurrentHashMap<>();
  private final Map<Class<?>, Boolean> ownRules = new ConcurrentHashMap<>();

  private DropIn(
      Supplier<Optional<Mapper>> json,
      Supplier<Optional<Validator>> validator,
      MessageSource messages) {
    this.json = json;
    this.validator = validator;
    this.messages = messages;
  }

  /**
   * Returns an instance if {@code assay.drop-in} is set. The validator is given by its bean's name.
   */
  static Optional<DropIn> ifSet(
      ApplicationContext context, String validator, Supplier<Optional<Mapper>> json) {
    Supplier<Optional<Validator>> lookup =
        () ->
            context.containsBean(validator)
                ? Optional.of(context.getBean(validator, Validator.class))
                : Optional.empty();
    return context.getBean(AssayProperties.class).dropIn()
        ? Optional.of(new DropIn(json, lookup, context))
        : Optional.empty();
  }

  /** Returns whether a type holds one that Assay's own annotations say how to read. */
  boolean hasOwnReading(ResolvableType type) {
    return TypeGraph.contains(
        type, part -> Parseables.isParseable(part) && !Parseables.isAdopted(part), ownReading);
  }

  /** Returns whether a type holds one with rules that Spring would not check. */
  boolean hasOwnRules(ResolvableType type) {
    return hasOwnReading(type)
        || TypeGraph.contains(
            type,
            part ->
                Parseables.isParseable(part)
                    && Parseables.parser(ResolvableType.forClass(part))
                        instanceof Adopted.WithOwnRules,
            ownRules);
  }

  Optional<Mapper> json() {
    return json.get();
  }

  /**
   * Returns a converter or decoder that reads adopted types as Jackson does, even if its mapper has
   * Assay's module, which Spring Boot 4 registers whenever the jar is there.
   */
  <T> T withoutAssayModule(T reader) {
    Mapper mapper = SpringMappers.of(reader);
    return mapper != null && mapper.parsesThroughAssay() ? plainReaders.of(reader) : reader;
  }

  Plan plan(Argument argument) {
    return plans.computeIfAbsent(argument.parameter(), unused -> decide(argument));
  }

  private Plan decide(Argument argument) {
    if (argument.takesResult() || hasOwnReading(argument.type())) {
      return new Plan(Mode.ASSAY, null);
    }
    return Incompatibility.find(argument, json.get().orElse(null))
        .map(
            incompatibility ->
                new Plan(hasOwnRules(argument.type()) ? Mode.ASSAY : Mode.SPRING, incompatibility))
        .orElse(new Plan(Mode.SPRING_COMPATIBLE, null));
  }

  /** Parses converted values. Custom constraints are skipped, since Spring runs them next. */
  static Result<Object> parse(
      ResolvableType type, @Nullable Object tree, List<Issue> unconverted, Options options) {
    Options conventions =
        options
            .withCoercion(false)
            .withContext(SkipProvider.class, SkipProvider.ALL)
            .withContext(Adopted.Containers.class, Adopted.Containers.MODIFIABLE);
    Result<Object> result =
        Parseables.parser(type)
            .parse(Input.of(tree), conventions)
            .map(value -> Adopted.container(conventions, value));
    return unconverted.isEmpty() ? result : Result.err(unconverted);
  }

  /**
   * Decides on an argument that Assay has refused and Spring has then built.
   *
   * @return the errors to throw; or empty if Spring's own answer stands, because its validator
   *     finds the same faults or the type has no rule that the validator would miss
   */
  Optional<BindingResult> errorsToThrow(
      Argument argument, @Nullable Object built, List<Issue> issues, Locale locale) {
    // Without a Jakarta Validation provider, Spring's validator supports no class.
    Optional<Validator> provider =
        validator.get().filter(found -> found.supports(argument.type().toClass()));
    if (!hasOwnRules(argument.type())
        && (provider.isPresent() || !JakartaAnnotations.hasConstraints(argument.type()))) {
      return Optional.empty();
    }
    List<ObjectError> springErrors = new ArrayList<>();
    if (JakartaAnnotations.isValidated(argument)) {
      provider.ifPresent(found -> validate(found, built, argument.modelName(), springErrors));
    }
    Set<String> known = new HashSet<>();
    springErrors.forEach(
        error ->
            known.add(error instanceof FieldError field ? comparablePath(field.getField()) : ""));
    List<Issue> more =
        issues.stream()
            .filter(issue -> !known.contains(comparablePath(issue.path().toString())))
            .toList();
    if (more.isEmpty()) {
      return Optional.empty();
    }
    BindingResult errors = errors(argument, built, more, locale);
    springErrors.forEach(errors::addError);
    return Optional.of(errors);
  }

  /** Returns issues as field errors, with the keys of {@code messages.properties} resolved. */
  BindingResult errors(
      Argument argument, @Nullable Object target, List<Issue> issues, Locale locale) {
    FormErrors errors =
        new FormErrors(argument.modelName(), argument.type().toClass(), target, Map.of());
    Issues.of(issues)
        .localized(locale)
        .forEach(issue -> errors.addIssue(issue, MessageKeys.resolve(issue, messages, locale)));
    return errors;
  }

  /** Returns whether the issues are of a body that Jackson could not have read at all. */
  static boolean isUnreadable(List<Issue> issues) {
    return issues.stream()
        .anyMatch(
            issue ->
                issue.code().equals(Issue.SYNTAX)
                    || issue.code().equals(Issue.INVALID_TYPE)
                    || (issue.code().equals(Issue.REQUIRED) && issue.path().segments().isEmpty()));
  }

  /** Spring has no exception for Assay's limits, so these keep Assay's problem document. */
  static boolean hitLimit(List<Issue> issues) {
    return issues.stream().anyMatch(issue -> issue.code().equals(Issue.LIMIT));
  }

  private static void validate(
      Validator validator, @Nullable Object value, String name, List<ObjectError> found) {
    Object content = ObjectUtils.unwrapOptional(value);
    if (content instanceof Map<?, ?> map) {
      validate(validator, map.values(), name, found);
    } else if (content instanceof Object[] array) {
      validate(validator, Arrays.asList(array), name, found);
    } else if (content instanceof Collection<?> items) {
      items.forEach(item -> validate(validator, item, name, found));
    } else if (content != null && validator.supports(content.getClass())) {
      Errors errors = new BeanPropertyBindingResult(content, name);
      validator.validate(content, errors);
      found.addAll(errors.getAllErrors());
    }
  }

  /** Makes Spring's {@code firstName} equal to the input's {@code first_name}. */
  private static String comparablePath(String path) {
    return path.replaceAll("[^\\p{L}\\d]", "").toLowerCase(Locale.ROOT);
  }
}
