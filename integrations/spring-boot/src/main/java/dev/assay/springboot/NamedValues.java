package dev.assay.springboot;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.StringUtils;

/** Parses the text of a path variable, a parameter, a header or a cookie. */
final class NamedValues {
  private NamedValues() {}

  /** Returns whether Assay parses the argument, or validates what Spring has converted. */
  static boolean supports(Argument argument) {
    return argument.takesResult() || Parseables.isParseable(itemOf(argument.type()).toClass());
  }

  /** Returns whether it is read by its parser, and not by one of the application's converters. */
  static boolean parses(Argument argument) {
    return argument.takesResult()
        || (Parseables.hasParser(argument.type())
            && Parseables.isSingleValue(itemOf(argument.type()).toClass()));
  }

  /** Parses one text or several. As in Spring, commas separate the items of a single text. */
  static Result<Object> parse(ResolvableType type, @Nullable Object given, Options options) {
    Input input = Input.of(given);
    if (given instanceof List<?> texts && texts.size() == 1) {
      return parse(type, texts.get(0), options);
    }
    if (given instanceof String text) {
      input =
          isMany(type) ? Input.of(StringUtils.tokenizeToStringArray(text, ",")) : Input.text(text);
    }
    return Parseables.parser(type).parse(input, options.withCoercion(true));
  }

  /** Returns the issues under the value's name in the request. */
  static List<Issue> named(Argument argument, List<Issue> issues) {
    return issues.stream().map(issue -> issue.at(argument.name())).toList();
  }

  private static boolean isMany(ResolvableType type) {
    return type.isArray() || Collection.class.isAssignableFrom(type.toClass());
  }

  private static ResolvableType itemOf(ResolvableType type) {
    if (type.isArray()) {
      return type.getComponentType();
    }
    return isMany(type) ? type.asCollection().getGeneric(0) : type;
  }
}
