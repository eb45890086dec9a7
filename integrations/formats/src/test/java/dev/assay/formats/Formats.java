package dev.assay.formats;

import dev.assay.Input;
import dev.assay.Result;
import dev.assay.annotations.Parseable;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One component for each format of text. */
@Parseable(nullable = true)
record Formats(
    @Iban String iban,
    @Iban(separators = true) String paperIban,
    @Bic String bic,
    @CardNumber String card,
    @CardNumber(separators = true) String printedCard,
    @Isbn String isbn,
    @Isbn(only13 = true, separators = false) String isbn13,
    @Gtin String gtin,
    @MacAddress String mac,
    @Ulid String ulid,
    @SemVer String semver,
    @Slug String slug,
    @CountryCode String country,
    @CountryCode3 String country3,
    @PlainText String line,
    @PlainText(multiline = true) String lines) {
  static Result<Formats> parse(String component, String text) {
    return FormatsParser.INSTANCE.parse(Input.of(Map.of(component, text)));
  }

  static boolean accepts(String component, String text) {
    return parse(component, text).isOk();
  }

  static List<String> components() {
    return Stream.of(Formats.class.getRecordComponents()).map(RecordComponent::getName).toList();
  }
}
