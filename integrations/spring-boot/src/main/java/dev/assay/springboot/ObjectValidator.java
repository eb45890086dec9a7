package dev.assay.springboot;

import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Validator;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;

/** Validates the parseable records in an object that something other than Assay has built. */
final class ObjectValidator {
  private final Options options;
  private final Predicate<ResolvableType> follows;
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Issue> issues = new ArrayList<>();

  private ObjectValidator(Options options, Predicate<ResolvableType> follows) {
    this.options = options;
    this.follows = follows;
  }

  /** Checks a body, including parts whose class is known only at run time. */
  static List<Issue> validateBody(Object body, Options options) {
    return new ObjectValidator(options, TypeGraph::mayContainParseable).check(body);
  }

  /** Checks a bound object. It may be an entity, whose other relations must not be loaded. */
  static List<Issue> validateBean(@Nullable Object bean, Options options) {
    return new ObjectValidator(options, TypeGraph::containsParseable).check(bean);
  }

  private List<Issue> check(@Nullable Object root) {
    visit(root, UnaryOperator.identity());
    return issues;
  }

  private void visit(@Nullable Object value, UnaryOperator<Issue> place) {
    if (value == null || value instanceof Enum || issues.size() >= options.maxIssues()) {
      return;
    }
    if (Parseables.isParseable(value.getClass())) {
      validate(value.getClass(), value).forEach(issue -> issues.add(place.apply(issue)));
    } else if (seen.add(value)) {
      visitParts(value, place);
    }
  }

  private void visitParts(Object value, UnaryOperator<Issue> place) {
    if (value instanceof Optional<?> optional) {
      visit(optional.orElse(null), place);
    } else if (value instanceof Object[] array) {
      visitItems(Arrays.asList(array), place);
    } else if (value instanceof Collection<?> items) {
      visitItems(items, place);
    } else if (value instanceof Map<?, ?> map) {
      map.forEach(
          (key, content) -> {
            // A record's text would repeat the input, secrets included.
            String name = key instanceof Record ? "*" : String.valueOf(key);
            visit(key, issue -> place.apply(issue.at(name)));
            visit(content, issue -> place.apply(issue.at(name)));
          });
    } else {
      for (Field field : TypeGraph.fields(value.getClass())) {
        ResolvableType type = ResolvableType.forField(field, value.getClass());
        if (follows.test(type) || isUntyped(type)) {
          ReflectionUtils.makeAccessible(field);
          visit(
              ReflectionUtils.getField(field, value),
              issue -> place.apply(issue.at(field.getName())));
        }
      }
    }
  }

  private void visitItems(Collection<?> items, UnaryOperator<Issue> place) {
    int count = 0;
    for (Object item : items) {
      int index = count++;
      visit(item, issue -> place.apply(issue.at(index)));
    }
  }

  /**
   * Whether a declaration, such as {@code Object} or {@code List<T>}, does not tell the class of
   * its content.
   */
  private static boolean isUntyped(ResolvableType type) {
    if (type.isArray()) {
      return isUntyped(type.getComponentType());
    }
    return type.toClass() == Object.class
        || type.hasUnresolvableGenerics()
        || Arrays.stream(type.getGenerics())
            .anyMatch(argument -> argument.toClass() == Object.class);
  }

  private <T> List<Issue> validate(Class<T> type, Object value) {
    return Validator.forType(type).validate(type.cast(value), options).issues();
  }
}
