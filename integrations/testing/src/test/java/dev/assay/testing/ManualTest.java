package dev.assay.testing;

import static dev.assay.testing.AssayAssertions.assertThat;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.assay.Input;
import dev.assay.Result;
import dev.assay.annotations.Email;
import dev.assay.annotations.Matches;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.NotBlank;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

/** The examples of the manual's page on test data. */
class ManualTest {
  // docs:begin record
  @Parseable
  record Order(Customer customer, @Size(min = 1, max = 10) List<Item> items) {
    record Customer(@NotBlank String name, @Email String email) {}

    record Item(@Matches("[A-Z]{3}-[0-9]{4}") String sku, @Min(1) @Max(99) int quantity) {}
  }

  // docs:end record

  @Test
  void samples() throws IOException {
    // docs:begin samples
    Samples<Order> samples = Samples.of(Parsers.of(Order.class));
    Stream<Order> orders = samples.valid(42); // endless, the same for a seed
    Stream<String> bodies = samples.validJson(42); // the same orders as JSON
    Stream<Samples.Invalid> faults = samples.invalid(42); // each has json(), path() and code()
    // docs:end samples
    assertThat(Parsers.parse(Order.class, Input.json(bodies.findFirst().orElseThrow())))
        .hasValue(orders.findFirst().orElseThrow());
    String quantities =
        faults
            .filter(fault -> fault.path().equals("items[0].quantity"))
            .map(ManualTest::row)
            .collect(joining("\n"));

    // docs:begin fixture
    String json = samples.with("customer.name", "Ada").oneJson(); // one() gives the Order
    // docs:end fixture
    Assertions.assertThat(Files.readString(Path.of("../../docs/integrations/testing.md")))
        .containsIgnoringNewLines("```text" + quantities + "```", "```json" + json + "```");

    // docs:begin generator
    Samples<Order> stocked =
        samples.generating("items[*].sku", random -> "ABC-000" + random.nextInt(10));
    // docs:end generator
    Assertions.assertThat(stocked.one().items().get(0).sku()).startsWith("ABC-000");
  }

  private static String row(Samples.Invalid fault) {
    Matcher value = Pattern.compile("\"quantity\":([^,}]+)").matcher(fault.json());
    return "%s  %-12s  %s"
        .formatted(fault.path(), fault.code(), value.find() ? value.group(1) : "(left out)");
  }

  // docs:begin junit
  @ParameterizedTest
  @ValidSamples(value = Order.class, count = 20)
  void anOrderIsNeverEmpty(Order order) {
    assertTrue(order.items().stream().mapToInt(Order.Item::quantity).sum() > 0);
  }

  @ParameterizedTest
  @InvalidSamples(Order.class)
  void aFaultIsReported(Samples.Invalid fault) {
    Result<Order> result = Parsers.parse(Order.class, Input.json(fault.json()));
    assertThat(result).hasOnlyIssue(fault.path(), fault.code());
  }
  // docs:end junit
}
