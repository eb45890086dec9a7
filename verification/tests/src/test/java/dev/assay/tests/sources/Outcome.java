package dev.assay.tests.sources;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import java.util.LinkedHashMap;
import java.util.Map;
import org.assertj.core.api.AbstractStringAssert;

/** Writes a result on one line: the value, or each issue as {@code path:code@location}. */
final class Outcome {
  private Outcome() {}

  static String of(Result<?> result) {
    return result.isOk()
        ? String.valueOf(result.orElseThrow())
        : result.issues().stream().map(Outcome::of).collect(joining(" "));
  }

  private static String of(Issue issue) {
    return issue.path() + ":" + issue.code() + issue.location().map(at -> "@" + at).orElse("");
  }

  static AbstractStringAssert<?> parsing(Class<?> type, Input input) {
    return parsing(type, input, Options.defaults());
  }

  static AbstractStringAssert<?> parsing(Class<?> type, Input input, Options options) {
    return assertThat(of(Parser.forType(type).parse(input, options)));
  }

  static AbstractStringAssert<?> form(Class<?> type, String form) {
    return parsing(type, Input.form(form));
  }

  static AbstractStringAssert<?> env(Class<?> type, String... variables) {
    return parsing(type, Input.env(pairs(variables), "APP_"));
  }

  static AbstractStringAssert<?> strings(Class<?> type, String... entries) {
    return parsing(type, Input.strings(pairs(entries)));
  }

  static Map<String, String> pairs(String... entries) {
    Map<String, String> map = new LinkedHashMap<>();
    for (String entry : entries) {
      map.put(entry.substring(0, entry.indexOf('=')), entry.substring(entry.indexOf('=') + 1));
    }
    return map;
  }
}
