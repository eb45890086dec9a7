package dev.assay.tests.sources;

import static dev.assay.tests.sources.Outcome.form;
import static dev.assay.tests.sources.Outcome.parsing;
import static dev.assay.tests.sources.Outcome.strings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.annotations.Alias;
import dev.assay.annotations.Default;
import dev.assay.annotations.IssueMessage;
import dev.assay.annotations.Min;
import dev.assay.annotations.Name;
import dev.assay.annotations.NullIf;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Required;
import dev.assay.annotations.Unknown;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormTest {
  @Parseable
  record Search(@Min(1) int page, boolean exact, List<String> in) {}

  @Parseable
  record Text(String q) {}

  @Parseable
  record Prefs(@Default("true") boolean mail, Optional<Boolean> dark, @Default("9") int size) {}

  @Parseable(unknown = Unknown.REJECT)
  record Renamed(@Name("a.b") @Alias("c") int dotted) {}

  @Parseable
  record Dashes(@NullIf("-") Optional<Integer> a, @NullIf("-") @Default("7") Optional<Integer> b) {}

  @Parseable
  record Answer(@Required Optional<Boolean> agreed) {}

  @Parseable
  record Worded(@IssueMessage("tell us") String name) {}

  @Parseable
  record Held(
      Result<Boolean> box,
      Result<List<String>> list,
      Result<Optional<Boolean>> maybe,
      Result<Integer> number,
      Result<Held> next) {}

  @Test
  void anAbsentResultHoldsWhatItsContentWouldBe() {
    String rest =
        "maybe=Ok[value=Optional.empty], number=Err[issues=[is required]], next=Err[issues=[is required]]]";
    for (String query : List.of("", "box=&list=")) {
      form(Held.class, query).isEqualTo("Held[box=Ok[value=false], list=Ok[value=[]], " + rest);
    }
    strings(Held.class)
        .isEqualTo("Held[box=Err[issues=[is required]], list=Err[issues=[is required]], " + rest);
  }

  @Parseable
  record Price(BigDecimal amount) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          page=3                           | Search[page=3, exact=false, in=[]]
          ?page=3&exact=on                 | Search[page=3, exact=true, in=[]]
          &&page=3&&=x&other&              | Search[page=3, exact=false, in=[]]
          page=3&exact&in                  | Search[page=3, exact=false, in=[]]
          page=3&exact=0&exact=1           | Search[page=3, exact=true, in=[]]
          page=3&exact=1&exact=0           | Search[page=3, exact=false, in=[]]
          page=&page=3                     | Search[page=3, exact=false, in=[]]
          in=a&page=3&in=&in=b             | Search[page=3, exact=false, in=[a, b]]
          page=3&in=a&in[]=b&in%5B%5D=c    | Search[page=3, exact=false, in=[a, b, c]]
          page=3&in[10]=c&in[9]=b&in.0=a   | Search[page=3, exact=false, in=[a, b, c]]
          page=3&in[]=z&in[4]=a            | Search[page=3, exact=false, in=[a, z]]
          page=3&junk[=1&junk]]=2          | Search[page=3, exact=false, in=[]]
          page=3&page=3                    | page:duplicate
          page=%20                         | page:required
          PAGE=3                           | page:required
          exact=maybe&page=0               | exact:invalid_format page:too_small
          page=3&in[0]=a&in[00]=b          | in[0]:duplicate
          page=3&in[x]=a                   | in:invalid_type
          page=3&in=a&in[0]=b              | in:invalid_type
          page[0]=3                        | page:invalid_type
          page=3&page.x=4                  | page:invalid_type
          page=0&in[0=a                    | :syntax
          page=0&in[0]x=a                  | :syntax
          """)
  void followsBrowsers(String query, String expected) {
    form(Search.class, query).isEqualTo(expected);
  }

  @Test
  void commasNeverMakeAList() {
    assertThat(Parser.forType(Search.class).parse(Input.form("page=1&in=a,b")).orElseThrow().in())
        .containsExactly("a,b");
  }

  @Test
  void decodesEscapesOnce() {
    form(Text.class, "q=+a%2Bb%2520=;%f0%9F%98%80é%41%C3%A9%42")
        .isEqualTo("Text[q= a+b%20=;😀éAéB]");
  }

  @ParameterizedTest
  @CsvSource({
    "q=100%, 6, percent",
    "q=%4, 3, percent",
    "q=%+1, 3, percent",
    "q=%٤١, 3, percent",
    "q=a&x%g0=1, 6, percent",
    "q=caf%E9, 6, UTF-8",
    "q=%80, 3, UTF-8",
    "q=%C3x%A9, 3, UTF-8",
    "q=%C0%80, 3, UTF-8",
    "q=%ED%A0%80, 3, UTF-8"
  })
  void namesTheCauseOfABadEscape(String query, int column, String cause) {
    form(Text.class, query).isEqualTo(":syntax@line 1, column " + column);
    assertThat(Primitives.any().parse(Input.form(query)).issues().get(0).message()).contains(cause);
  }

  @Test
  void defaultsFillWhatIsAbsentOrBlank() {
    form(Prefs.class, "size=&dark=").isEqualTo("Prefs[mail=true, dark=Optional.empty, size=9]");
    parsing(Prefs.class, Input.form((String) null))
        .isEqualTo("Prefs[mail=true, dark=Optional.empty, size=9]");
    form(Prefs.class, "mail=off&dark=false&dark=true")
        .isEqualTo("Prefs[mail=false, dark=Optional[true], size=9]");
  }

  @Test
  void nullSpellingsCountAsBlank() {
    form(Dashes.class, "a=+-+&b=-").isEqualTo("Dashes[a=Optional.empty, b=Optional[7]]");
    form(Dashes.class, "a=-1&b=2").isEqualTo("Dashes[a=Optional[-1], b=Optional[2]]");
  }

  @Test
  void aRequiredOptionalNeedsItsKey() {
    form(Answer.class, "").isEqualTo("agreed:required");
    form(Answer.class, "agreed=").isEqualTo("agreed:required");
  }

  @Test
  void aMissingKeyHasItsComponentsMessage() {
    assertThat(Parser.forType(Worded.class).parse(Input.form("")).issues().get(0).message())
        .isEqualTo("tell us");
  }

  @Test
  void namesMayHaveDotsAndAliases() {
    form(Renamed.class, "a.b=1&submit=").isEqualTo("Renamed[dotted=1]");
    form(Renamed.class, "c=1&a.b=").isEqualTo("Renamed[dotted=1]");
    form(Renamed.class, "c=1&a.b=2").isEqualTo("c:duplicate");
    form(Renamed.class, "x[y]=1&c=1&x[z]=2").isEqualTo("x:unknown_field");
  }

  @Test
  void readsDecodedForms() {
    String expected = "Search[page=2, exact=false, in=[a+b, %41]]";
    parsing(
            Search.class,
            Input.form(
                Map.of(
                    "page", List.of("2"),
                    "exact", List.of(),
                    "in[]", Arrays.asList("a+b", null, "%41"))))
        .isEqualTo(expected);
    parsing(
            Search.class,
            Input.parameters(Map.of("page", new String[] {"2"}, "in", new String[] {"a+b", "%41"})))
        .isEqualTo(expected);
  }

  @Test
  void readsNumbersOfALocale() {
    Options german = Options.defaults().withNumberLocale(Locale.GERMANY);
    Price price = Parsers.parse(Price.class, Input.form("amount=1.234,56"), german).orElseThrow();
    assertThat(price.amount()).isEqualTo("1234.56");
    parsing(Price.class, Input.form("amount=2.5"), german).isEqualTo("amount:invalid_format");
    assertThat(Parsers.parse(Price.class, Input.form("amount=2,5")).issues().pretty())
        .contains("comma");
  }

  @Test
  void readsOneBareValue() {
    assertThat(Outcome.of(Primitives.int32().parse(Input.text(" 7 ")))).isEqualTo("7");
    assertThat(Outcome.of(Primitives.string().parse(Input.text("a.b,c")))).isEqualTo("a.b,c");
    assertThat(Outcome.of(Primitives.int32().list().parse(Input.text("1, 2")))).isEqualTo("[1, 2]");
    assertThat(Outcome.of(Primitives.bool().parse(Input.text(null)))).isEqualTo(":required");
    assertThat(Primitives.string().optional().parse(Input.text(" ")).orElseThrow()).isEmpty();
    parsing(Text.class, Input.text("a")).isEqualTo(":invalid_type");
  }

  @Parseable
  record Numbers(List<Integer> n) {}

  @ParameterizedTest
  @CsvSource({
    "n[4]=1&n[]=x, n[5]:invalid_format",
    "n[2147483647]=x, n[2147483647]:invalid_format",
    "n[2147483648]=x, n.2147483648:invalid_format",
    "n.=1, n:invalid_type"
  })
  void pathsKeepTheIndexesAsWritten(String query, String expected) {
    form(Numbers.class, query).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "n[0][0]=1, got array",
    "n[0][x]=1, got object",
    "n[0]=1&n[0][x]=1, both as a value and with keys",
    "n=1&n[0]=1, both as a value and with keys",
    "n[x]=1, 'expected array, got object'"
  })
  void aWrongShapeIsNamed(String query, String message) {
    assertThat(Parsers.parse(Numbers.class, Input.form(query)).issues())
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  void aNullSpellingDoesNotHideTheKeysBelowIt() {
    form(Dashes.class, "a=-&a.x=1").isEqualTo("a:invalid_type");
    strings(Dashes.class, "a=-", "a.x=1").isEqualTo("Dashes[a=Optional.empty, b=Optional[7]]");
  }
}
