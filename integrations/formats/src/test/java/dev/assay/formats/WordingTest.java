package dev.assay.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Issue;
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
