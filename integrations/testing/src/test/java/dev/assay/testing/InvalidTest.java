package dev.assay.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.testing.Models.Beans;
import dev.assay.testing.Models.Customer;
import dev.assay.testing.Models.Item;
import dev.assay.testing.Models.Networks;
import dev.assay.testing.Models.Numbers;
import dev.assay.testing.Models.Order;
import dev.assay.testing.Models.Shapes;
import dev.assay.testing.Models.Term;
import dev.assay.testing.Models.Texts;
import dev.assay.testing.Models.Times;
import dev.assay.testing.Models.Types;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class InvalidTest {
  @ParameterizedTest
  @MethodSource("dev.assay.testing.ValidTest#models")
  void eachDocumentGivesItsIssueAndNoOther(Class<?> type) {
    Parser<?> parser = Parser.forType(type);
    List<Samples.Invalid> faults = Samples.of(parser).invalid(1).toList();
    assertThat(faults).isNotEmpty().doesNotHaveDuplicates();
    faults.forEach(
        fault ->
            AssayAssertions.assertThat(parser.parse(Input.json(fault.json())))
                .as(fault.json())
                .hasOnlyIssue(fault.path(), fault.code()));
    assertThat(Samples.of(parser).invalid(1)).isEqualTo(faults);
  }

  @Test
  void everyRuleOfAnOrderIsBroken() {
    assertThat(labels(Order.class))
        .contains(
            "customer required",
            "customer invalid_type",
            "customer.name required",
            "customer.name too_small",
            "customer.name too_big",
            "customer.email invalid_format",
            "items too_small",
            "items too_big",
            "items[0].sku invalid_format",
            "items[0].quantity too_small",
            "items[0].quantity too_big",
            "items[0].price too_small",
            "items[0].price too_precise",
            "deliver_on invalid_format",
            "speed not_allowed")
        .anyMatch(label -> label.endsWith("unknown_field"))
        .anyMatch(label -> label.matches("stock.+ invalid_format"));
  }

  @Test
  void boundsAreBrokenByTheLeastStep() {
    assertThat(values(Item.class, "quantity", "too_small")).containsExactly("0");
    assertThat(values(Item.class, "quantity", "too_big")).containsExactly("100");
    assertThat(values(Item.class, "price", "too_small")).containsExactly("0.00");
    assertThat(values(Numbers.class, "share", "too_big")).containsExactly("1.0000000000000002");
    assertThat(values(Numbers.class, "quarter", "too_big")).containsExactly("1.25");
    assertThat(values(Numbers.class, "rounded", "too_big")).containsExactly("5.1");
    assertThat(values(Times.class, "day", "too_small")).containsExactly("31 Dec 2023");
    assertThat(values(Times.class, "open", "too_big")).containsExactly("17:00:00.000000001");
    assertThat(values(Times.class, "timeout", "too_small")).containsExactly("PT0.999999999S");
    assertThat(values(Customer.class, "name", "too_big")).singleElement().asString().hasSize(21);
    assertThat(values(Texts.class, "longMail", "too_small")).singleElement().asString().hasSize(99);
    assertThat(values(Networks.class, "block", "too_big"))
        .singleElement()
        .asString()
        .endsWith("/29");
    assertThat(values(Beans.class, "amount", "too_small")).containsExactly("1.4");
  }

  @Test
  void rulesWithTheSameCodeEachGetADocument() {
    assertThat(messages(Networks.class, "hook"))
        .filteredOn(message -> message.startsWith("not_allowed"))
        .hasSize(5);
    assertThat(messages(Texts.class, "colour"))
        .filteredOn(message -> message.startsWith("invalid_format"))
        .hasSize(2);
    assertThat(messages(Texts.class, "brazil"))
        .filteredOn(message -> !message.matches("required.*|invalid_type.*"))
        .hasSize(3);
  }

  @Test
  void shapesAreBrokenToo() {
    assertThat(labels(Term.class))
        .contains(
            "type required",
            "type not_allowed",
            "left required",
            "factors too_small",
            "value too_small");
    assertThat(labels(Shapes.class))
        .contains(
            " required",
            " not_allowed",
            "owner_email invalid_format",
            "point too_small",
            "point too_big",
            "point[0] too_big",
            "town duplicate",
            "nest.value invalid_format");
    assertThat(labels(Numbers.class))
        .contains(
            "quarter not_multiple", "answer not_allowed", "distinct[2] duplicate", "bytes too_big");
    assertThat(labels(Types.class))
        .contains(
            "d too_big",
            "v invalid_date",
            "w invalid_time",
            "z missing_offset",
            "m invalid_format",
            "hh invalid_format");
  }

  @Test
  void faultyTimesDoNotDependOnTheDay() {
    assertThat(values(Times.class, "born", "too_big")).containsExactly("2070-01-01");
    assertThat(values(Times.class, "due", "too_small")).containsExactly("2024-03-01T00:00:00Z");
    assertThat(values(Times.class, "day", "invalid_date")).containsExactly("30 Feb 2024");
  }

  private static List<String> labels(Class<?> type) {
    return Samples.of(Parser.forType(type))
        .invalid(1)
        .map(fault -> fault.path() + " " + fault.code())
        .toList();
  }

  private static List<String> messages(Class<?> type, String key) {
    Parser<?> parser = Parser.forType(type);
    return Samples.of(parser)
        .invalid(1)
        .filter(fault -> fault.path().equals(key))
        .map(
            fault ->
                fault.code()
                    + ": "
                    + parser.parse(Input.json(fault.json())).issues().get(0).message())
        .distinct()
        .toList();
  }

  private static List<String> values(Class<?> type, String key, String code) {
    return Samples.of(Parser.forType(type))
        .invalid(1)
        .filter(fault -> fault.path().equals(key) && fault.code().equals(code))
        .map(
            fault ->
                String.valueOf(
                    ((Map<?, ?>) Primitives.any().parse(Input.json(fault.json())).orElseThrow())
                        .get(key)))
        .toList();
  }
}
