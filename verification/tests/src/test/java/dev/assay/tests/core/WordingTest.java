package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.json;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.annotations.Default;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Unknown;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How suggestions, keys, numbers and a user's own bundle come out in a message. */
class WordingTest {
  @Parseable(unknown = Unknown.REJECT)
  record Known(
      @Default("0") int id,
      @Default("0") int name,
      @Default("0") int same,
      @Default("0") int address) {}

  @ParameterizedTest
  @CsvSource({
    "ID, id",
    "ix,",
    "idx, id",
    "nam, name",
    "nmae, name",
    "game, name",
    "nxxe,",
    "namexx, name",
    "naxxe,",
    "adres, ",
    "adress, address",
    "dadrses, address",
    "axxxess,"
  })
  void aLongerKeyMayBeFurtherFromItsSuggestion(String key, String suggestion) {
    Issue issue = Parsers.parse(Known.class, json("{'" + key + "':1}")).issues().get(0);
    assertThat(issue.params().get("suggestion")).isEqualTo(suggestion);
  }

  @Test
  void aKeyIsQuotedUnlessItIsAWord() {
    for (String key : new String[] {"az", "AZ", "é-1_", "k".repeat(64)}) {
      assertThat(Issue.of("c", "m").at(key).path()).hasToString(key);
    }
    for (String key : new String[] {"a{", "a[", "a@", "a`", "a.", "", "😀".repeat(64)}) {
      assertThat(Issue.of("c", "m").at(key).path()).hasToString("[\"" + key + "\"]");
    }
    assertThat(Issue.of("c", "m").at("😀".repeat(65)).path())
        .hasToString("[\"" + "😀".repeat(64) + "…\"]");
  }

  @Test
  void aPointerEscapesWhatAFragmentCannotHold() {
    assertThat(Result.err(Issue.of("c", "m").at("-?%#\0")).issues().toProblemJson())
        .contains("\"#/-?%25%23%00\"");
  }

  @Test
  void numbersArePrintedPlainlyUnlessThatIsLong() {
    assertThat(printed(1e10)).isEqualTo("10000000000");
    assertThat(printed(0.1f)).isEqualTo("0.1");
    assertThat(printed(1e10f)).isEqualTo("10000000000");
    assertThat(printed(Double.NaN)).isEqualTo("NaN");
    assertThat(printed(new BigDecimal("1e-20"))).isEqualTo("0.00000000000000000001");
    assertThat(printed(new BigDecimal("1e21"))).isEqualTo("1E+21");
  }

  private static String printed(Number number) {
    return Issue.of("c", "{n}").withParam("n", number).message();
  }

  @Test
  void aSummaryCannotBeChanged() {
    assertThat(Result.err(Issue.of("c", "m")).issues().summary().get("")).isUnmodifiable();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "ISO-8859-1, false"
  })
  void theBundleOfEachClassLoaderIsReadInItsEncoding(
      String charset, boolean marked, @TempDir Path folder) throws IOException {
    Files.write(
        folder.resolve("AssayMessages_fr.properties"), "required=général".getBytes(ISO_8859_1));
    String text = (marked ? "\ufeff" : "") + "required=é " + charset;
    Files.write(folder.resolve("AssayMessages_fr_CA.properties"), text.getBytes(charset));
    Issue issue = Primitives.int32().parse(Input.json("null")).issues().get(0);
    String builtIn = issue.message(Locale.CANADA_FRENCH);
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      thread.setContextClassLoader(loader);
      assertThat(issue.message(Locale.CANADA_FRENCH)).isEqualTo("é " + charset);
      assertThat(issue.message(Locale.FRANCE)).isEqualTo("général");
    } finally {
      thread.setContextClassLoader(before);
    }
    assertThat(issue.message(Locale.CANADA_FRENCH)).isEqualTo(builtIn);
  }
}
