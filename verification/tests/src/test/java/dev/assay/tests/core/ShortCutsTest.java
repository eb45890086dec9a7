package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.COERCE;
import static dev.assay.tests.core.Outcomes.json;
import static dev.assay.tests.core.Outcomes.outcome;
import static dev.assay.tests.core.Outcomes.strict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.annotations.Alias;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Size;
import dev.assay.annotations.Unknown;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each short cut gives what the general way gives. */
class ShortCutsTest {
  @Parseable
  record AtOnce(@Size(max = 6) List<String> texts, int after) {}

  /** A rule on the items makes the parser read them one by one. */
  @Parseable
  record OneByOne(@Size(max = 6) List<@Size(max = 99) String> texts, int after) {}

  @Parseable(discriminator = "kind", unknown = Unknown.REJECT)
  sealed interface Shape {
    record Dot() implements Shape {}

    record Box(@Min(1) @Alias("w") int width, int height) implements Shape {}
  }

  private final Random random = new Random(20);

  @Test
  void anArrayOfTextIsReadAsItsItemsWouldBe() {
    List<Options> settings =
        List.of(
            Options.defaults(),
            COERCE,
            Options.defaults().withMaxDepth(1),
            Options.defaults().withMaxDepth(2).withMaxIssues(1));
    int valid = 0;
    for (int i = 0; i < 3000; i++) {
      String document = "{'texts':" + array() + ",'after':1}";
      for (Options options : settings) {
        Result<AtOnce> atOnce = Parsers.parse(AtOnce.class, json(document), options);
        Result<OneByOne> oneByOne = Parsers.parse(OneByOne.class, json(document), options);
        assertThat(atOnce.map(AtOnce::texts)).as(document).isEqualTo(oneByOne.map(OneByOne::texts));
        valid += atOnce.isOk() ? 1 : 0;
      }
    }
    assertThat(valid).isBetween(3000, 8000);
  }

  private String array() {
    StringJoiner items = new StringJoiner(pick(",", ",", ", ", "\n ,\t"), pick("[", "[ "), "");
    for (int i = random.nextInt(9); i > 0; i--) {
      items.add(
          random.nextInt(20) > 0
              ? "'" + pick("", "a", "\\n", "\u00e9", "],", "longer than a word") + i + "'"
              : pick("null", "1", "[]", "{}", "", "'\\x'", "'a' 'b'", "'"));
    }
    return items + (random.nextInt(20) > 0 ? pick("]", "\n]") : pick("", "}", ",]"));
  }

  @Parseable
  record Layout(
      int a, @Alias("b2") Optional<String> b, int aKeyOfOverSixteenBytes, List<Tagged> c) {}

  @Parseable(discriminator = "t")
  sealed interface Tagged {
    record X(Optional<Integer> a) implements Tagged {}
  }

  /**
   * The reader remembers the bytes between values, and passes over unknown keys. Each layout comes
   * often enough to be remembered, and is then damaged.
   */
  @Test
  void keysAreReadAlikeWhateverCameBefore() {
    int valid = 0;
    for (int layout = 0; layout < 30; layout++) {
      String tagged = object("'t':'X'", "'a':1", pick("'u':2", "'u':{'t':0}", "'u':'t'"));
      String document =
          object(
              "'a':7",
              pick("'b':'x'", "'b2':'x'", "'\\u0062':'x'", "'\u00e9':null"),
              "'aKeyOfOverSixteenBytes':8",
              pick("'aKeyOfOverSixteenByteS':9", "'':true", "'a2':[1]"),
              "'c':[" + tagged + "," + tagged + "]");
      for (int i = 0; i < 1000; i++) {
        Parsers.parse(Layout.class, json(document)).orElseThrow();
      }
      for (int at = 0; at < document.length(); at++) {
        String rest = pick(" ", "", ",", ":", "'", "}", "z") + document.substring(at + 1);
        for (String end : List.of("", rest, " " + document.substring(at))) {
          Input damaged = json(document.substring(0, at) + end);
          Result<Layout> read = Parsers.parse(Layout.class, damaged);
          Result<Object> tree = Primitives.any().parse(damaged);
          if (tree.isOk()) {
            assertThat(read).isEqualTo(Parsers.parse(Layout.class, Input.of(tree.orElseThrow())));
          } else if (tree.issues().get(0).code().equals("syntax")) {
            assertThat(read.issues()).as(document).isEqualTo(tree.issues());
          }
          valid += read.isOk() ? 1 : 0;
        }
      }
    }
    assertThat(valid).isGreaterThan(1000);
  }

  private String object(String... members) {
    Collections.shuffle(Arrays.asList(members), random);
    String space = pick("", "", " ", "\n  ", "\n        ", "\r\n" + " ".repeat(24));
    String colon = pick("':", "': ", "' : ");
    return "{" + space + String.join("," + space, members).replace("':", colon) + space + "}";
  }

  @Test
  void aValueThatIsTooDeepIsReportedAtItsUnknownKey() {
    Options shallow = Options.defaults().withMaxDepth(1);
    assertThat(outcome(Parsers.parse(AtOnce.class, json("{'x':1,'y':[],'after':1}"), shallow)))
        .isEqualTo("y:limit");
  }

  @Test
  void aListOfTextCannotBeChanged() {
    for (int size = 1; size <= 6; size++) {
      String texts = Collections.nCopies(size, "'a'").toString();
      AtOnce read =
          Parsers.parse(AtOnce.class, json("{'texts':" + texts + ",'after':1}")).orElseThrow();
      assertThat(read.texts()).hasSize(size).isUnmodifiable();
    }
  }

  @Test
  void wholeNumbersOfEveryLengthAreExactOrRefused() {
    for (int i = 0; i < 3000; i++) {
      BigInteger number =
          BigInteger.ONE
              .shiftLeft(random.nextInt(66))
              .add(BigInteger.valueOf(random.nextInt(3) - 1))
              .multiply(BigInteger.valueOf(random.nextBoolean() ? 1 : -1));
      Input input = Input.json(number + pick("", " "));
      String refusal = number.signum() < 0 ? ":too_small" : ":too_big";
      assertThat(outcome(Primitives.int32().parse(input)))
          .isEqualTo(number.bitLength() < 32 ? number.toString() : refusal);
      assertThat(outcome(Primitives.int64().parse(input)))
          .isEqualTo(number.bitLength() < 64 ? number.toString() : refusal);
    }
  }

  @Test
  void fractionsOfEveryLengthAreExact() {
    for (int i = 0; i < 5000; i++) {
      StringBuilder number =
          new StringBuilder(
              pick("0.", "-1.", "9.", "4096.", "1234567.", "12345678.", "-123456789."));
      for (int places = 1 + random.nextInt(26); places > 0; places--) {
        number.append(pick("0", "9", String.valueOf(random.nextInt(10))));
      }
      String text = number + pick("", "", "e3", "E-12");
      Input input = Input.json(text + pick("", " ", " ".repeat(9)));
      assertThat(Primitives.decimal().parse(input).orElseThrow()).isEqualTo(new BigDecimal(text));
      assertThat(Primitives.float64().parse(input).orElseThrow())
          .as(text)
          .isEqualTo(Double.parseDouble(text));
    }
  }

  @Test
  void theNeighboursOfDigitsEndAFraction() {
    for (String neighbour : List.of("/", ":", "\u00b5", "\u0660")) {
      Input input = Input.json("1.25" + neighbour + "00000000");
      assertThat(outcome(Primitives.decimal().parse(input))).as(neighbour).isEqualTo(":syntax");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'kind':'Dot'} | Dot[]",
        "{ 'kind' : 'Dot' } | Dot[]",
        "{'kind':'Box','width':1,'height':2} | Box[width=1, height=2]",
        "{'kind':'B\\u006fx','height':2,'width':1} | Box[width=1, height=2]",
        "{'kind':'Box','width':0} | width:too_small height:required",
        "{'kind':'Dot','kind':'Dot'} | kind:duplicate",
        "{'height':2,'kind':'Box','w':1,'kind':'Box'} | kind:duplicate",
        "{'w':1,'width':1,'kind':'Box','height':2} | width:duplicate",
        "{'kind':'Dot','width':1} | width:unknown_field",
        "{'kind':'Cone','width':1} | kind:not_allowed",
        "{'kind':1} | kind:invalid_type",
        "{'kind':'Dot',} | :syntax",
        "{'kind':'Box''width':1} | :syntax",
        "{'kind':'Dot' | :syntax",
        "{'kind':'Do | :syntax"
      })
  void aMemberReadsOnAfterALeadingTag(String document, String expected) {
    assertThat(strict(Shape.class, document)).isEqualTo(expected);
  }

  @Test
  @SuppressWarnings("JdkObsolete") // The slow list is what is tested.
  void aLongListWithoutRandomAccessIsValidatedInOrder() {
    List<String> texts = new LinkedList<>(Collections.nCopies(40, "a"));
    texts.set(33, null);
    assertThat(outcome(Parsers.validate(new AtOnce(texts, 1))))
        .isEqualTo("texts[33]:required texts:too_big");
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
