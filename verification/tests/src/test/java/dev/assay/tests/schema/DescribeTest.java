package dev.assay.tests.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.annotations.*;
import dev.assay.annotations.Default;
import dev.assay.annotations.Description;
import dev.assay.annotations.Example;
import dev.assay.annotations.Matches;
import dev.assay.annotations.Parseable;
import dev.assay.tests.schema.Exact.Color;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DescribeTest {
  @Parseable
  @Description("1. # not a list")
  record Awkward(
      @Name("a|b") @Description("one | two\n<b>*three*</b> & [x](y) page_size _x_\\") @Default("`")
          String text,
      @Matches("x|y") @Example("x") String choice) {}

  @Parseable
  record Nested(
      @Size(min = 1) List<@Size(max = 2) String> tags,
      Map<@Size(min = 2) String, Exact.Point> points,
      @Secret Color color) {}

  private static void assertShows(Parser<?> parser, String... lines) {
    String page = parser.describe();
    for (String line : lines) {
      assertTrue(page.lines().anyMatch(line::equals), () -> line + " is not in\n" + page);
    }
  }

  @Test
  void textStaysText() {
    Parser<Awkward> parser = Parser.forType(Awkward.class);
    assertShows(
        parser,
        "1\\. \\# not a list",
        "| a\\|b | string | no | \\` |  | one \\| two<br>&lt;b&gt;\\*three\\*&lt;/b&gt; &amp;"
            + " \\[x\\](y) page_size \\_x\\_\\\\ |");
    List<String> rows = parser.describe().lines().filter(line -> line.startsWith("|")).toList();
    assertEquals(4, rows.size());
    for (String row : rows) {
      assertEquals(7, row.replaceAll("\\\\.", "").chars().filter(c -> c == '|').count(), row);
    }
  }

  @Test
  void containersShowTheRulesOfTheirContent() {
    assertShows(
        Parser.forType(Nested.class),
        "| `tags` | array of (string) | yes |  | each (maxLength `2`); minItems `1` |  |",
        "| `points` | object of (Point) | yes |  | keys (minLength `2`) |  |",
        "| `color` | string | yes |  | secret; one of `RED`, `dark-blue`, `navy` |  |",
        "## Point",
        "| `[1]` | string or null | no |  |  |  |");
  }

  @Test
  void aUnionNamesItsMembersAndItsTag() {
    assertShows(
        Parser.forType(Exact.Pet.class),
        "# Pet",
        "| (the value) | Dog or Cat | yes |  |  |  |",
        "The field `type` says which it is.",
        "| `type` | string | yes |  | always `cat` |  |",
        "| `friends` | array of (Pet) | yes |  |  |  |",
        "Other fields are refused.");
  }

  @Test
  void rulesOverSeveralKeysFollowTheTable() {
    assertShows(
        Parser.forType(Exact.Order.class),
        "| `ship_at_street` | string | see below |  |  |  |",
        "Exactly one of: `ship_at_street`, `ship_at_road`.",
        "Not together: `ship_at_box`, `ship_at_pob`.",
        "Exactly one of: `ship_at_zip`, `ship_at_box`, `ship_at_pob`.");
    assertShows(
        Parser.forType(Exact.Labels.class), "| (any other) | string | no |  | maxLength `3` |  |");
  }

  @Test
  void aParserWithoutARecordHasOneRow() {
    assertShows(
        Primitives.uuid().list(),
        "# Input",
        "| (the value) | array of (string) | yes |  | each (format `uuid`) |  |");
  }

  @Parseable
  record Plain(@Description("- not a list") int count, @Default("two words") String text) {}

  @Test
  void theTableSaysOnlyWhatWasDeclared() {
    assertShows(
        Parser.forType(Plain.class),
        "| `count` | integer | yes |  |  | \\- not a list |",
        "| `text` | string | no | `two words` |  |  |");
  }

  @Test
  void theRulesOfAlternativesAreJoinedByOr() {
    Parser<Object> flag = Primitives.bool().map(value -> value);
    Parser<Object> id = Primitives.uuid().map(value -> value);
    assertShows(
        id.or(Primitives.date()),
        "| (the value) | string or string | yes |  | format `uuid`; or format `date` |  |");
    assertShows(flag.or(id), "| (the value) | boolean or string | yes |  | or format `uuid` |  |");
  }

  @Parseable
  record Shown(@Description("A count") @Example("1") int told, @Example("2") int bare) {}

  @Test
  void examplesFollowTheDescriptionOnALineOfTheirOwn() {
    assertShows(
        Parser.forType(Shown.class),
        "| `told` | integer | yes |  |  | A count<br>For example: `1` |",
        "| `bare` | integer | yes |  |  | For example: `2` |");
  }
}
