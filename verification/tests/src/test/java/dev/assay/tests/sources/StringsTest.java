package dev.assay.tests.sources;

import static dev.assay.tests.sources.Outcome.parsing;
import static dev.assay.tests.sources.Outcome.strings;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.annotations.Default;
import dev.assay.annotations.Name;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Unknown;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StringsTest {
  @Parseable
  record Job(int maxTries, @Default("[]") List<String> on, Optional<Log> log) {
    record Log(Map<String, String> levels, @Default("false") boolean asJson) {}
  }

  @Parseable(unknown = Unknown.REJECT)
  record Strict(String version) {}

  @Parseable
  record Loose(String version) {}

  @Parseable
  record Twins(@Name("a_b") int snake, @Name("aB") int camel) {}

  @Test
  void keysMatchInAnySpelling() {
    for (String key : List.of("maxTries", "max-tries", "MAX_TRIES", " Max Tries ", "maxtries")) {
      strings(Job.class, key + "=3").isEqualTo("Job[maxTries=3, on=[], log=Optional.empty]");
    }
    strings(Job.class, "max.tries=3").isEqualTo("maxTries:required");
    strings(Job.class, "maxTries=3", "max-tries=3").isEqualTo("maxTries:duplicate");
  }

  @Parseable
  record Lists(
      @Default("[]") List<BigDecimal> prices,
      @Default("[]") List<Integer> ports,
      @Default("[]") List<String> names) {}

  /** The locales alternate, so none may be taken for the one before it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "de | prices | 9,50 | prices[0]:invalid_format",
        "en | prices | 9,50 | [9, 50]",
        "de | prices | 1, 1.200,50 | prices[1]:invalid_format",
        "en | ports | 1,200 | ports[0]:invalid_format",
        "de | ports | 80,443 | [80, 443]",
        "en | ports | 1, 200 | [1, 200]",
        "de | prices | 9, 50, | [9, 50]",
        "de | prices[0] | 9,50 | [9.50]",
        "de | names | 9,50 | [9, 50]"
      })
  void aCommaThatMayBelongToANumberPartsNoItems(
      String language, String key, String text, String expected) {
    Options options = Options.defaults().withNumberLocale(Locale.forLanguageTag(language));
    String outcome =
        Parsers.parse(Lists.class, Input.strings(Map.of(key, text)), options)
            .fold(
                lists ->
                    Stream.of(lists.prices(), lists.ports(), lists.names())
                        .flatMap(List::stream)
                        .toList()
                        .toString(),
                issues -> issues.get(0).path() + ":" + issues.get(0).code());
    assertThat(outcome).isEqualTo(expected);
  }

  @Test
  void anExactKeyWinsOverASimilarOne() {
    strings(Twins.class, "aB=2", "a_b=1", "other=").isEqualTo("Twins[snake=1, camel=2]");
  }

  @Test
  void exactKeysReadAsAnyOthers() {
    for (String tries : List.of("", " ", "1", " 1", "-1", "x", "1.5", "99999999999")) {
      for (String on : List.of("", "a", "a, b", ",")) {
        for (String log : List.of("", "x")) {
          Map<String, String> map = Outcome.pairs("maxTries=" + tries, "on=" + on, "log=" + log);
          String exact = Outcome.of(Parsers.parse(Job.class, Input.strings(map)));
          map.put("other", "1");
          parsing(Job.class, Input.strings(map)).isEqualTo(exact);
        }
      }
    }
  }

  @Test
  void theLocationIsTheKeyWhereThatDiffersFromThePath() {
    strings(Job.class, "maxTries=x", "log.levels.a=1", "LOG.as-json=x")
        .isEqualTo("maxTries:invalid_format log.asJson:invalid_format@LOG.as-json");
  }

  @Test
  void readsListsAndMaps() {
    strings(Job.class, "maxTries=1", "on[1]=c", "on.0=a,b", "log.levels.com.My_App=WARN")
        .isEqualTo(
            "Job[maxTries=1, on=[a,b, c], log=Optional[Log[levels={com.My_App=WARN}, asJson=false]]]");
    strings(Job.class, "maxTries=1", "on=a", "ON=b").isEqualTo("on:duplicate");
    strings(Job.class, "maxTries=1", "log=x", "log.asJson=1").isEqualTo("log:invalid_type");
  }

  @Test
  void keysBelowASingleValueAreUnknownKeys() {
    strings(Loose.class, "version=17", "version.date=x").isEqualTo("Loose[version=17]");
    strings(Strict.class, "version=17", "version.date=x").isEqualTo("version:invalid_type");
    strings(Strict.class, "version=17", "verison=x").isEqualTo("verison:unknown_field");
  }

  @Test
  void aNullValueIsAbsent() {
    Map<String, String> map = new HashMap<>();
    map.put("version", null);
    parsing(Loose.class, Input.strings(map)).isEqualTo("version:required");
  }

  @Test
  void propertiesBringTheirDefaultsAndValuesThatAreNotStrings() {
    Properties defaults = new Properties();
    defaults.setProperty("on", "a,b");
    defaults.setProperty("maxTries", "1");
    Properties properties = new Properties(defaults);
    properties.putAll(Map.of("maxTries", 5));
    parsing(Job.class, Input.properties(properties))
        .isEqualTo("Job[maxTries=5, on=[a, b], log=Optional.empty]");
  }

  @Test
  void aByteOrderMarkDoesNotHideTheFirstProperty() throws IOException {
    String file = "\uFEFFversion=1\r\n";
    Properties fromBytes = new Properties();
    fromBytes.load(new ByteArrayInputStream(file.getBytes(UTF_8)));
    Properties fromText = new Properties();
    fromText.load(new StringReader(file));
    parsing(Strict.class, Input.properties(fromBytes)).isEqualTo("Strict[version=1]");
    parsing(Strict.class, Input.properties(fromText)).isEqualTo("Strict[version=1]");
  }

  enum Level {
    LOW,
    HIGH
  }

  @Parseable
  record Zeros(Optional<Level> level, Optional<Integer> count, @Default("true") boolean on) {}

  @Test
  void aFirstConstantZeroAndFalseAreValuesLikeAnyOther() {
    strings(Zeros.class, "level=LOW", "count=0", "on=false")
        .isEqualTo("Zeros[level=Optional[LOW], count=Optional[0], on=false]");
  }
}
