package dev.assay.validation;

import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.spi.Collector;
import dev.assay.spi.UserRules;
import jakarta.validation.Path;
import jakarta.validation.TraversableResolver;
import jakarta.validation.Validation;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import java.lang.annotation.ElementType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Hands a component or a record to the {@code ValidatorFactory} in the options' context, or else to
 * the default one, and returns its violations as issues.
 */
public final class ProviderChecks {
  /** Keeps the provider from a record's components, each of which is checked on its own. */
  private record OnlyGetters(Object record, List<String> getters) implements TraversableResolver {
    @Override
    @SuppressWarnings("ReferenceEquality") // An equal record further down is checked in full.
    public boolean isReachable(
        Object bean, Path.Node property, Class<?> root, Path path, ElementType kind) {
      return bean != record || getters.contains(property.getName());
    }

    @Override
    public boolean isCascadable(
        Object bean, Path.Node property, Class<?> root, Path path, ElementType kind) {
      return true;
    }
  }

  private ProviderChecks() {}

  /**
   * Checks the constraints on a component and on its type arguments, and those under
   * {@code @Valid}.
   */
  public static List<Issue> component(
      Collector issues,
      Class<?> record,
      String name,
      @Nullable Object value,
      boolean cascade,
      boolean holdsSecret,
      String... checkedByAssay) {
    Options options = UserRules.options(issues);
    boolean secret = holdsSecret || UserRules.withholdsValue(issues);
    if (options.hasContext(SkipProvider.class)) {
      return List.of();
    }
    Validator validator = factory(options).getValidator();
    List<Issue> found = new ArrayList<>();
    try {
      found.addAll(Violations.toIssues(validator.validateValue(record, name, value), secret));
      if (issues.count() > 0) {
        // The provider cannot be told to pass over these, and their issues are there already.
        found.removeIf(
            issue -> Arrays.asList(checkedByAssay).contains(issue.params().get("constraint")));
      }
      if (cascade) {
        cascade(validator, value, secret).forEach(issue -> found.add(issue.at(name)));
      }
    } catch (ValidationException e) {
      // A validator may not expect a value that another constraint has refused already.
      if (issues.count() == 0) {
        throw e;
      }
    }
    return found;
  }

  /**
   * Checks the constraints on a record's class and on some getters, and follows their
   * {@code @Valid}.
   */
  public static List<Issue> record(
      Collector issues, Object record, boolean holdsSecret, String... getters) {
    Options options = UserRules.options(issues);
    boolean secret = holdsSecret || UserRules.withholdsValue(issues);
    if (options.hasContext(SkipProvider.class)) {
      return List.of();
    }
    Validator validator =
        factory(options)
            .usingContext()
            .traversableResolver(new OnlyGetters(record, List.of(getters)))
            .getValidator();
    return Violations.toIssues(validator.validate(record), secret);
  }

  /**
   * The provider does not follow {@code @Valid} from a lone value, so containers are opened here.
   */
  private static List<Issue> cascade(Validator validator, @Nullable Object value, boolean secret) {
    List<Issue> found = new ArrayList<>();
    if (value instanceof Optional<?> optional) {
      return cascade(validator, optional.orElse(null), secret);
    } else if (value instanceof Object[] array) {
      return cascade(validator, Arrays.asList(array), secret);
    } else if (value instanceof Collection<?> items) {
      int index = 0;
      for (Object item : items) {
        for (Issue issue : cascade(validator, item, secret)) {
          found.add(issue.at(index));
        }
        index++;
      }
    } else if (value instanceof Map<?, ?> map) {
      map.forEach(
          (key, content) ->
              cascade(validator, content, secret)
                  .forEach(issue -> found.add(issue.at(Violations.key(key, secret)))));
    } else if (value != null) {
      return Violations.toIssues(validator.validate(value), secret);
    }
    return found;
  }

  private static ValidatorFactory factory(Options options) {
    return options.hasContext(ValidatorFactory.class)
        ? options.context(ValidatorFactory.class)
        : Default.FACTORY;
  }

  /** Starting a provider is slow, so it waits until one is needed. */
  private static final class Default {
    static final ValidatorFactory FACTORY = Validation.buildDefaultValidatorFactory();
  }
}
