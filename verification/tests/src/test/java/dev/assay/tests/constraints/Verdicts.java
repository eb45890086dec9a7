package dev.assay.tests.constraints;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.Validator;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Puts a record with one component, {@code v}, to both its parser and its validator. */
final class Verdicts {
  private static final Options OPTIONS =
      Options.defaults()
          .withClock(Clock.fixed(Instant.parse("2024-06-15T12:00:00Z"), ZoneOffset.UTC));

  private Verdicts() {}

  /** The JSON, in which an apostrophe is a quote, parses to the record, and that is valid. */
  static void passes(String json, Record expected) {
    assertThat(parse(expected.getClass(), json).orElseThrow())
        .usingRecursiveComparison()
        .isEqualTo(expected);
    assertThat(validate(expected).issues()).isEmpty();
  }

  /** Both the JSON and the record have exactly these issues, each as "code: message". */
  static void fails(String json, Record value, String... issues) {
    assertThat(lines(parse(value.getClass(), json))).as("parser").containsExactly(issues);
    assertThat(lines(validate(value))).as("validator").containsExactly(issues);
  }

  static void passesText(Function<String, Record> type, String... texts) {
    for (String text : texts) {
      passes(quoted(text), type.apply(text));
    }
  }

  static void failsText(Function<String, Record> type, String text, String... issues) {
    fails(quoted(text), type.apply(text), issues);
  }

  static Result<?> parse(Class<?> type, String json) {
    return Parser.forType(type)
        .parse(Input.json("{\"v\":" + json.replace('\'', '"') + "}"), OPTIONS);
  }

  static Result<?> validate(Record value) {
    return validate(value.getClass(), value);
  }

  private static <T> Result<T> validate(Class<T> type, Object value) {
    return Validator.forType(type).validate(type.cast(value), OPTIONS);
  }

  static List<String> lines(Result<?> result) {
    return result.issues().stream().map(Verdicts::line).toList();
  }

  private static String line(Issue issue) {
    String below = issue.path().toString().substring("v".length());
    return (below + " " + issue.code() + ": " + issue.message()).strip();
  }

  private static String quoted(String text) {
    return text.chars().mapToObj("\\u%04x"::formatted).collect(Collectors.joining("", "'", "'"));
  }
}
