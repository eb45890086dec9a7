package dev.assay.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Cursor;
import dev.assay.spi.Schema;
import dev.assay.testing.Models.Beans;
import dev.assay.testing.Models.Foreign;
import dev.assay.testing.Models.Item;
import dev.assay.testing.Models.Networks;
import dev.assay.testing.Models.Numbers;
import dev.assay.testing.Models.Order;
import dev.assay.testing.Models.Shapes;
import dev.assay.testing.Models.Speed;
import dev.assay.testing.Models.Term;
import dev.assay.testing.Models.Texts;
import dev.assay.testing.Models.Times;
import dev.assay.testing.Models.Types;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValidTest {
  private static final Samples<Order> ORDERS = Samples.of(Models_OrderParser.INSTANCE);

  static Stream<Class<?>> models() {
    return Stream.of(
        Order.class,
        Types.class,
        Texts.class,
        Networks.class,
        Numbers.class,
        Times.class,
        Beans.class,
        Term.class,
        Shapes.class,
        Foreign.class);
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyModelHasVariedValidSamples(Class<?> type) {
    Parser<?> parser = Parser.forType(type);
    List<String> samples = Samples.of(parser).validJson(1).limit(300).toList();
    samples.forEach(
        json ->
            assertThat(parser.parse(Input.json(json.getBytes(StandardCharsets.UTF_8))).issues())
                .as(json)
                .isEmpty());
    assertThat(Set.copyOf(samples)).hasSizeGreaterThan(150);
    assertThat(Samples.of(parser).validJson(1).limit(300)).isEqualTo(samples);
    assertThat(Samples.of(parser).validJson(2).limit(300)).isNotEqualTo(samples);
  }

  @Test
  void jsonAndValuesAgreeEvenInParallel() {
    assertThat(
            ORDERS
                .validJson(3)
                .limit(50)
                .map(json -> Models_OrderParser.INSTANCE.parse(Input.json(json)).orElseThrow()))
        .isEqualTo(ORDERS.valid(3).parallel().limit(50).toList());
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 42})
  void boundsAndEmptyContainersComeEarly(long seed) {
    List<Order> first = ORDERS.valid(seed).limit(12).toList();
    assertThat(first).extracting(order -> order.items().size()).contains(1, 12);
    assertThat(first).flatExtracting(Order::items).extracting(Item::quantity).contains(1, 99);
    assertThat(first)
        .flatExtracting(Order::items)
        .extracting(item -> item.price().toString())
        .contains("0.01", "9999.99");
    assertThat(first)
        .extracting(order -> order.customer().name().codePoints().count())
        .contains(2L, 20L);
    assertThat(first).extracting(order -> order.stock().isEmpty()).contains(true, false);
    assertThat(first).extracting(order -> order.deliverOn().isEmpty()).contains(true, false);
    assertThat(first).extracting(Order::speed).contains(Speed.values());
  }

  @Test
  void awkwardTextComesOften() {
    String names =
        ORDERS
            .valid(5)
            .limit(300)
            .map(order -> order.customer().name())
            .collect(Collectors.joining());
    assertThat(names).contains("\"", "\\", "<", "\0", "\u4e2d", "\ud83d\ude00");
  }

  @Test
  void eachMemberComesEarlyAndRecursionEnds() {
    Samples<Term> terms = Samples.of(Models_TermParser.INSTANCE);
    assertThat(terms.valid(7).limit(10).map(term -> term.getClass().getSimpleName()))
        .contains("Sum", "Product", "Constant");
    assertThat(terms.validJson(7).limit(500)).allMatch(json -> json.length() < 30_000);
  }

  @Test
  void addressesAreThoseReservedForExamples() {
    assertThat(ORDERS.valid(1).limit(300))
        .allMatch(order -> order.customer().email().matches(".*@example\\.(com|org|net)"));
    for (Networks sample :
        Samples.of(Models_NetworksParser.INSTANCE).valid(1).limit(300).toList()) {
      assertThat(URI.create(sample.link()).getHost()).matches("example\\.(com|org|net)");
      assertThat(List.of(sample.any(), sample.anyBlock()))
          .allMatch(
              text ->
                  text.matches("(192\\.0\\.2\\.|198\\.51\\.100\\.|203\\.0\\.113\\.|2001:db8:).*"));
    }
    for (Texts sample : Samples.of(Models_TextsParser.INSTANCE).valid(1).limit(300).toList()) {
      assertThat(List.of(sample.longMail(), sample.shouted(), sample.host()))
          .allMatch(text -> text.matches("(?i).*(example\\.(com|org|net)|\\.test|\\.example)"));
      assertThat(sample.phone()).matches("\\+?(1...55501..|447700900...)");
    }
  }

  @Test
  void aFixedClockGivesTheTimesBesideThePresent() {
    Instant now = Instant.parse("2030-06-15T12:00:00Z");
    Parser<Times> parser =
        Models_TimesParser.INSTANCE.with(
            Options.defaults().withClock(Clock.fixed(now, ZoneOffset.UTC)));
    List<Times> first = Samples.of(parser).valid(1).limit(10).toList();
    assertThat(first).extracting(Times::born).contains(LocalDate.of(2030, 6, 14));
    assertThat(first).extracting(Times::due).contains(now.plusSeconds(1));
    assertThat(Samples.of(parser).invalid(1).map(Samples.Invalid::json))
        .anyMatch(json -> json.contains("\"born\":\"2030-06-15\""))
        .anyMatch(json -> json.contains("\"due\":\"2030-06-15T12:00:00Z\""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(?=.*[A-Z])(?=.*\\d)(?=.*[!?]).{8,20}",
        "([a-z]{2,4})-\\1",
        "(?<q>['\"])\\w+\\k<q>",
        "(?!admin)[a-z]{3,}",
        "(?=.*cat)[a-z ]+",
        "[\\p{IsGreek}&&\\p{Lu}]+\\Q.*\\E"
      })
  void patternsWithoutAnAutomatonAreFollowed(String regex) {
    RegexSampler sampler = new RegexSampler(regex);
    Draw draw = new Draw(1);
    assertThat(
            Stream.generate(() -> sampler.text(0, 100, draw))
                .limit(400)
                .filter(text -> text.matches(regex))
                .distinct()
                .count())
        .isGreaterThan(20);
  }

  @Test
  void parsersWithoutARecordHaveSamples() {
    Parser<List<Integer>> even =
        Primitives.int32().refine(number -> number % 2 == 0, "must be even").list();
    assertThat(Samples.of(even).valid(1).limit(50).flatMap(List::stream))
        .isNotEmpty()
        .allMatch(number -> number % 2 == 0);
  }

  /** Describes itself as the classes that 0.1.0 generated do. */
  private static final class Released extends BaseParser<Item> {
    private static final long serialVersionUID = 1;

    @Override
    public Item read(Cursor in) {
      return Models_ItemParser.INSTANCE.read(in);
    }

    @Override
    public Schema schema() {
      return Schema.named(
          Item.class,
          """
          {"type": "object", "required": ["sku", "quantity", "price"], "properties": {
            "sku": {"type": "string", "pattern": "^[A-Z]{3}-[0-9]{4}$"},
            "quantity": {"type": "integer", "minimum": 1, "maximum": 99},
            "price": {"type": "number", "exclusiveMinimum": 0, "exclusiveMaximum": 10000, "multipleOf": 0.01}}}""");
    }
  }

  @Test
  void parsersWithOnlySchemaTextHaveSamples() {
    Samples<Item> items = Samples.of(new Released());
    assertThat(items.valid(1).limit(20).map(Item::quantity)).contains(1, 99);
    assertThat(items.invalid(1).map(fault -> fault.path() + " " + fault.code()))
        .contains("sku invalid_format", "quantity too_big", "price required");
  }
}
