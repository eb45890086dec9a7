package dev.assay.testing;

import dev.assay.spi.TextFormat;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Chooses the generator for a built-in type. */
final class ScalarGenerators {
  private static final List<Object> ANYTHING =
      List.of(
          "text",
          0L,
          new BigDecimal("-1.50"),
          true,
          "",
          List.of(),
          Map.of(),
          List.of(1L, "two"),
          Map.of("a", List.of(Map.of("b", false))));

  private ScalarGenerators() {}

  static Generator of(Class<?> type, Constraints constraints, Clock clock) {
    if (constraints.allowed != null) {
      return ChoiceGenerator.ofAllowed(constraints.allowed);
    } else if (Number.class.isAssignableFrom(type)) {
      return new NumberGenerator(type, constraints);
    } else if (type == Duration.class
        || (TemporalAccessor.class.isAssignableFrom(type) && type != ZoneOffset.class)) {
      return new TimeGenerator(type, constraints, clock);
    }
    return switch (type.getSimpleName()) {
      case "String" -> new TextGenerator(constraints, false);
      case "Character" -> new TextGenerator(constraints, true);
      case "UUID" -> {
        if (constraints.formats.isEmpty()) {
          constraints.format(TextFormat.UUID, "");
        }
        yield new TextGenerator(constraints, false);
      }
      case "URI" -> {
        if (constraints.urls.isEmpty()) {
          constraints.urls.add(Urls.ANY);
        }
        yield new TextGenerator(constraints, false);
      }
      case "InetAddress" ->
          new AddressGenerator(
              Objects.requireNonNullElse(constraints.ip, new Constraints.Ip(0, List.of())));
      case "IpNetwork" ->
          new AddressGenerator(
              Objects.requireNonNullElse(constraints.cidr, new Constraints.Cidr(0, 0, 128)));
      case "byte[]" -> new BytesGenerator(constraints);
      case "Boolean" ->
          new ChoiceGenerator(
              List.of(true, false), List.of(Fault.wrongType("true")), given -> given);
      case "Object", "RawJson" -> new ChoiceGenerator(ANYTHING, List.of(), given -> given);
      case "ZoneId" ->
          ChoiceGenerator.ofTexts(
              "Europe/Pariss",
              "Europe/Paris",
              "UTC",
              "Asia/Kathmandu",
              "America/St_Johns",
              "+05:30");
      case "ZoneOffset" ->
          ChoiceGenerator.ofTexts("+19:00", "+01:00", "Z", "-18:00", "+18:00", "+05:45");
      case "Locale" ->
          ChoiceGenerator.ofTexts("en--US", "en-US", "de", "tr-TR", "zh-Hant-TW", "ar-EG");
      case "Currency" -> ChoiceGenerator.ofTexts("EU", "EUR", "USD", "JPY", "KWD", "XXX");
      case "Path" ->
          ChoiceGenerator.ofTexts("a\0b", "data/file.txt", "file", ".", "with space/and.two.dots");
      case "Period" -> ChoiceGenerator.ofTexts("P1", "P1M", "P0D", "P1Y2M3D", "P-1D", "P52W");
      case "Pattern" -> ChoiceGenerator.ofTexts("[a-z", "[a-z]+", "a", "\\d{2,4}", "(?i)yes|no");
      case "Charset" ->
          ChoiceGenerator.ofTexts("UTF-9", "UTF-8", "US-ASCII", "ISO-8859-1", "UTF-16LE");
      default ->
          throw new IllegalArgumentException(
              type.getName() + " is from a newer assay-runtime; upgrade assay-testing to match");
    };
  }
}
