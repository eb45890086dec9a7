package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.json;
import static dev.assay.tests.core.Outcomes.outcome;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.assay.Input;
import dev.assay.Issues;
import dev.assay.Primitives;
import dev.assay.Result;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          ~ ~ | is empty | 2
          [1, | ends too early | 4
          "ab | ends too early | 4
          [1,] | trailing comma | 4
          {"a":1, } | trailing comma | 9
          [1] // one | comments | 5
          [/* */] | comments | 2
          {'a':1} | double quotes | 2
          [“a”] | double quotes | 2
          {a:1} | expected a key | 2
          {"a":1,5} | decimal comma | 8
          {"a" 1} | expected a colon | 6
          {"a":1 "b":2} | comma or a closing brace | 8
          ["é" 2] | comma or a closing bracket | 6
          [NaN] | NaN and Infinity | 2
          [-Infinity] | NaN and Infinity | 2
          [01] | number is malformed | 2
          [1.e3] | number is malformed | 2
          [.5] | number is malformed | 2
          [True] | expected a value | 2
          "\\x" | backslash | 2
          "\\u12g4" | backslash | 2
          "a\tb" | control character | 3
          {} {} | more follows | 4
          <html> | HTML or XML | 1
          [<a>] | expected a value | 2
          {"a":"b",5} | expected a key | 10
          {"a":1, 5} | expected a key | 9
          ```json | code fence | 1
          """)
  void namesTheCauseAndThePlace(String json, String cause, int column) {
    Issues issues = Primitives.any().parse(Input.json(json)).issues();
    assertThat(outcome(Result.err(issues))).isEqualTo(":syntax");
    assertThat(issues.get(0).message()).contains(cause);
    assertThat(issues.get(0).location()).hasValue("line 1, column " + column);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void countsLinesHoweverTheyEnd(String end) {
    assertThat(
            Primitives.any().parse(Input.json("[" + end + end + " ?")).issues().get(0).location())
        .hasValue("line 3, column 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c0af",
        "e09f80",
        "eda080",
        "f08f8080",
        "f4908080",
        "f5808080",
        "80",
        "e282",
        "e228ac",
        "e28228"
      })
  void refusesWhatIsNotUtf8(String hex) {
    Issues issues =
        Primitives.string().parse(Input.json(HexFormat.of().parseHex("22" + hex + "22"))).issues();
    assertThat(issues.pretty()).contains("UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsUnicodeWithOrWithoutAMark(String charset) {
    String text = "\u0080\u07ff\u0800\ud7ff\ue000\ud800\udc00\udbff\udfff";
    for (String mark : List.of("", "\ufeff")) {
      byte[] bytes = (mark + '"' + text + '"').getBytes(Charset.forName(charset));
      assertThat(Primitives.string().parse(Input.json(bytes)).orElseThrow()).isEqualTo(text);
    }
  }

  @Test
  void halfASurrogatePairIsNotReadAsAQuestionMark() {
    assertThat(outcome(Primitives.string().parse(Input.json("\"😀\ud800\"")))).isEqualTo(":syntax");
  }

  @Test
  void aSyntaxIssueReplacesAllOthers() {
    assertThat(outcome(Primitives.int32().list().parse(json("[true,null,}")))).isEqualTo(":syntax");
  }

  @Test
  void aFailingStreamThrows(@TempDir Path empty) {
    assertThatExceptionOfType(UncheckedIOException.class)
        .isThrownBy(() -> Primitives.any().parse(Input.json(empty.resolve("none.json"))));
  }
}
