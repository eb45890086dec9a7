package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.json;
import static dev.assay.tests.core.Outcomes.outcome;
import static dev.assay.tests.core.Outcomes.strict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Unknown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The edges of the short cuts that JSON is read by. */
class JsonBoundariesTest {
  @Parseable(unknown = Unknown.REJECT)
  record Keys(int a, int abcdefghijkl, int abcdefghijklm, int abcdefghijklmnopqrs) {}

  private static final String COMPACT =
      "{'a':1,'abcdefghijkl':2,'abcdefghijklm':3,'abcdefghijklmnopqrs':4}" + " ".repeat(30);

  @Test
  void everyByteBetweenTwoValuesCounts() {
    assertThat(strict(Keys.class, COMPACT)).isEqualTo(new Keys(1, 2, 3, 4).toString());
    for (int i = 0; i <= COMPACT.indexOf('}'); i++) {
      String changed = COMPACT.substring(0, i) + "X" + COMPACT.substring(i + 1);
      assertThat(strict(Keys.class, changed))
          .as(changed)
          .matches(":syntax|\\w+:unknown_field \\w+:required");
    }
  }

  @Test
  void aDocumentThatIsCutAnywhereEndsTooEarly() {
    for (String whole : new String[] {COMPACT.strip(), "{'x':[-1.5e+3,'\\n',{'k':{}}],'a':-1}"}) {
      for (int end = 1; end < whole.length(); end++) {
        String cut = whole.substring(0, end);
        Issues issues = Parsers.parse(Keys.class, json(cut)).issues();
        assertThat(issues).as(cut).hasSize(1);
        assertThat(issues.get(0).message())
            .as(cut)
            .contains(cut.endsWith("\\") ? "backslash" : "ends too early");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e", "1e+", "1E-", "1.", "-", "-a", "00", "-01", "1.e1", "1e+-1"})
  void aMalformedNumberIsNeverReadInPart(String number) {
    Input input = Input.json("[" + number + "]");
    Result<?> refusal = Primitives.any().parse(input);
    assertThat(outcome(refusal)).isEqualTo(":syntax");
    assertThat(Primitives.int64().list().parse(input).issues()).isEqualTo(refusal.issues());
    assertThat(Primitives.decimal().list().parse(input).issues()).isEqualTo(refusal.issues());
    assertThat(Primitives.float64().list().parse(input).issues()).isEqualTo(refusal.issues());
  }

  @Test
  void aDocumentMayHaveExactlyTheBytesAllowed(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("number.json"), "1234");
    for (Input input : List.of(Input.json(file), Input.json("1234"))) {
      assertThat(outcome(Primitives.int32().parse(input, Options.defaults().withMaxBytes(4))))
          .isEqualTo("1234");
      assertThat(outcome(Primitives.int32().parse(input, Options.defaults().withMaxBytes(3))))
          .isEqualTo(":limit");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "efbbbf, is empty",
    "22c3, UTF-8",
    "22e282, UTF-8",
    "22f09f98, UTF-8",
    "22c3a9, ends too early",
    "225c753132, backslash",
    "225c75313233, backslash",
    "0000, UTF-8",
    "5b312c00, UTF-8",
    "5b312c2000, expected a value",
    "3100, ''",
    "0031, ''"
  })
  void theLastBytesAreReadWithoutLookingPastThem(String hex, String cause) {
    Issues issues = Primitives.any().parse(Input.json(HexFormat.of().parseHex(hex))).issues();
    assertThat(issues).hasSize(cause.isEmpty() ? 0 : 1);
    assertThat(issues.pretty()).contains(cause);
  }

  @Test
  void aCarriageReturnEndsALineEvenAsTheLastByte() {
    for (String end : List.of("\r", "\n", "\r\n")) {
      Issues issues = Primitives.any().parse(Input.json("[1," + end + "2," + end)).issues();
      assertThat(issues.get(0).location()).contains("line 3, column 1");
    }
  }
}
