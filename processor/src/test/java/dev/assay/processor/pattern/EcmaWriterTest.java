package dev.assay.processor.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EcmaWriterTest {
  static List<Arguments> translations() {
    return List.of(
        arguments("", "^$"),
        arguments("[a-z0-9_]+", "^[a-z0-9_]+$"),
        arguments("^[A-Z]{2}\\d{4,}$", "^[A-Z]{2}\\d{4,}$"),
        arguments("^a$|^b$", "^(?:a|b)$"),
        arguments("(?<year>\\d{4})(-\\d\\d)??", "^\\d{4}(?:-\\d\\d)??$"),
        arguments("(?i)ab1", "^[Aa][Bb]1$"),
        arguments("(?x) a b # note", "^ab$"),
        arguments("\\Qa.b\\E", "^a\\.b$"),
        arguments("a++b", "^a+b$"),
        arguments("\\bcat\\B1", "^\\bcat\\B1$"),
        arguments("(?!0)\\d+(?<=5)", "^(?!0)\\d+(?<=5)$"),
        // The u flag refuses needless escapes, and a range from a shorthand.
        arguments("\\-\\_\\@", "^-_@$"),
        arguments("[\\w-.]", "^[\\w\\-.]$"),
        // These mean something else in ECMA-262, or nothing.
        arguments("\\s", "^[\\t-\\r ]$"),
        arguments(".", "^[^\\n\\r\\u0085\\u2028\\u2029]$"),
        arguments("(?s).*", "^[\\s\\S]*$"),
        arguments("\\p{Alpha}", "^[A-Za-z]$"),
        arguments("[a-z&&[^aeiou]]", "^[b-df-hj-np-tv-z]$"),
        arguments("\\R", "^(?:\\r\\n|[\\n-\\r\\u0085\\u2028\\u2029])$"),
        arguments("(?dm)a$\\nb", "^a(?![^\\n])\\nb$"),
        arguments("\\pL[^\\p{L}\\d]", "^\\p{L}[^\\p{L}\\d]$"),
        arguments("[😀-😎]", "^[\\uD83D\\uDE00-\\uD83D\\uDE0E]$"));
  }

  @ParameterizedTest(name = "/{0}/")
  @MethodSource("translations")
  void translates(String java, String ecma) {
    assertThat(CompiledPattern.of(java).ecma()).isEqualTo(ecma);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(a)?\\1", "a*+a", ".\\b.", "\\X", ".(?<=.)", "a(?<=(?m:^)?a)", "(?c)[é]"})
  void writesNothingWhereTheDialectsCouldDisagree(String java) {
    assertThat(CompiledPattern.of(java).ecma()).isNull();
  }
}
