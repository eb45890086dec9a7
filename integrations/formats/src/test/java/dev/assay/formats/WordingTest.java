package dev.assay.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Issue;
import dev.assay.Parser;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.StartsWith;
import dev.assay.spi.Descriptor;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WordingTest {
  private static final List<String> LANGUAGES = List.of("en", "de", "es", "fr", "ja", "pt", "zh");

  @ParameterizedTest
  @MethodSource("dev.assay.formats.Formats#components")
  void eachFormatHasAMessageInEachLanguage(String component) {
    Issue issue = Formats.parse(component, "\0").issues().get(0);
    assertThat(LANGUAGES.stream().map(language -> issue.message(Locale.forLanguageTag(language))))
        .doesNotHaveDuplicates()
        .noneMatch(message -> message.contains("{"));
  }

  @Test
  void everyTranslationHasEveryKey() throws IOException {
    for (String language : LANGUAGES.subList(1, LANGUAGES.size())) {
      assertThat(keys("_" + language)).as(language).isEqualTo(keys(""));
    }
  }

  @Test
  void theSchemaDescribesEachFormat() {
    String schema = FormatsParser.INSTANCE.jsonSchema();
    assertThat(schema).contains("\"format\": \"iban\"", "An international bank account number");
    assertThat(schema.split("\"description\"", -1)).hasSizeGreaterThan(Formats.components().size());
  }

  @Parseable
  record Combined(@Isbn @Gtin String book, @Iban @StartsWith("GB") String account) {}

  @Test
  void formatsCombineWithEachOtherAndWithBuiltInConstraints() {
    assertThat(Parser.forType(Combined.class).jsonSchema())
        .contains("\"isbn\"", "(ISBN). A global trade item number")
        .doesNotContain("DE89", "4006381333931");
  }

  /**
   * A debit.
   *
   * @param payer Who pays.
   */
  @Parseable
  record Documented(@Iban String payer) {}

  @Test
  void aComponentsOwnDescriptionComesFirst() {
    assertThat(Parser.forType(Documented.class).jsonSchema())
        .contains("Who pays. An international bank account", "DE89370400440532013000");
  }

  /** The build runs no rule of the user's, so it cannot check these. */
  @Test
  void eachExampleIsValid() {
    Descriptor formats = FormatsParser.INSTANCE.descriptor();
    assertThat(formats.members())
        .filteredOn(member -> !member.name().startsWith("line"))
        .isNotEmpty()
        .allSatisfy(
            member ->
                assertThat((List<?>) member.value().notes().get("examples"))
                    .isNotEmpty()
                    .allMatch(example -> Formats.accepts(member.name(), (String) example)));
  }

  private static Set<String> keys(String suffix) throws IOException {
    Properties bundle = new Properties();
    try (Reader text =
        Files.newBufferedReader(
            Path.of("src/main/resources/AssayMessages" + suffix + ".properties"))) {
      bundle.load(text);
    }
    return bundle.stringPropertyNames();
  }
}
