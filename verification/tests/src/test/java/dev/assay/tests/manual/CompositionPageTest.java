package dev.assay.tests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.annotations.Derive;
import dev.assay.annotations.Email;
import dev.assay.annotations.ExactlyOne;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Matches;
import dev.assay.annotations.Min;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.NotEmpty;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The examples of the page on composition. */
class CompositionPageTest {
  private static final ManualPage PAGE = ManualPage.at("docs/guides/composition.md");

  // docs:begin nested
  @Parseable
  record Cart(@NotEmpty List<Line> lines) {
    record Line(Sku sku, @Min(1) int quantity) {}
  }

  @Parseable(shape = Shape.VALUE)
  record Sku(@Matches("[A-Z]-[0-9]+") String value) {}

  // docs:end nested

  // docs:begin tagged
  @Parseable(discriminator = "type", naming = Naming.SNAKE_CASE)
  sealed interface Payment {
    record Card(@Size(exactly = 4) String lastDigits) implements Payment {}

    @Name("gift")
    record Voucher(String code) implements Payment {}
  }

  // docs:end tagged

  // docs:begin derive
  @Parseable
  @Derive(name = "CustomerPatch", omit = "id", partial = true)
  record Customer(long id, @Email String email, Optional<String> nickname) {}

  // docs:end derive

  // docs:begin shapes
  @Parseable(shape = Shape.TUPLE)
  record Point(double x, double y) {}

  @Parseable(untagged = true)
  sealed interface Place {
    @Parseable(shape = Shape.VALUE)
    record Named(@Size(min = 2) String name) implements Place {}

    record Circle(Point centre, @Min(0) double radius) implements Place {}
  }

  // docs:end shapes

  // docs:begin generics
  @Parseable
  record Page<T>(List<T> items, @Min(0) int total) {}

  @Parseable
  record Mailing(Page<@Email String> recipients) {}

  // docs:end generics

  // docs:begin merge
  @Parseable
  @ExactlyOne({"email", "phone"})
  record Contact(Optional<String> email, Optional<String> phone) {}

  @Parseable
  record Lead(@Flatten(prefix = "contact_") Contact contact, @Rest Map<String, String> extras) {}

  // docs:end merge

  @Test
  void aPatchChangesOnlyWhatItGives() {
    // docs:begin apply
    Customer stored = new Customer(7, "ada@example.org", Optional.of("Ada"));
    Result<Customer> updated =
        Parsers.parse(CustomerPatch.class, Input.json("{\"nickname\": null}"))
            .flatMap(patch -> patch.applyTo(stored));
    // docs:end apply
    PAGE.shows("updated", updated.orElseThrow());
  }

  @Test
  void parsersCombine() {
    // docs:begin combine
    Parser<List<String>> codes = Parsers.of(Sku.class).map(Sku::value).list();
    List<String> parsed = codes.parse(Input.json("[\"A-1\", \"B-2\"]")).orElseThrow();
    // docs:end combine
    assertThat(parsed).containsExactly("A-1", "B-2");
  }
}
