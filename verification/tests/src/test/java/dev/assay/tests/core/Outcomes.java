package dev.assay.tests.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Result;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Short ways to write an input and what comes of it. */
final class Outcomes {
  static final Options COERCE = Options.defaults().withCoercion(true);

  private Outcomes() {}

  /** Returns JSON that is written with single quotes. */
  static Input json(String text) {
    return Input.json(text.replace('\'', '"'));
  }

  /** Returns the value's text, or else each issue as {@code path:code}, in order. */
  static String outcome(Result<?> result) {
    return result.fold(
        value -> Arrays.deepToString(new Object[] {value}).replaceAll("(?s)^.|.$", ""),
        issues ->
            issues.stream().map(i -> i.path() + ":" + i.code()).collect(Collectors.joining(" ")));
  }

  static String strict(Class<?> type, String json) {
    return checked(type, Parsers.parse(type, json(json)));
  }

  static String coerced(Class<?> type, String json) {
    return checked(type, Parsers.parse(type, json(json), COERCE));
  }

  /** Whatever a parser gives, its validator must accept. */
  private static String checked(Class<?> type, Result<?> result) {
    if (result.isOk() && (type.isRecord() || (type.isSealed() && type.isInterface()))) {
      assertThat(Parsers.validate(result.orElseThrow()).issues()).isEmpty();
    }
    return outcome(result);
  }
}
