package dev.assay.tests.manual;

import dev.assay.Result;
import dev.assay.annotations.Alias;
import dev.assay.annotations.Coerce;
import dev.assay.annotations.Default;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Unknown;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The examples of the page on records and types. */
class TypesPageTest {
  // docs:begin product
  @Parseable
  record Product(String name, BigDecimal price, Status status, List<String> tags) {
    enum Status {
      DRAFT,
      ON_SALE
    }
  }

  // docs:end product

  // docs:begin absent
  @Parseable
  record Profile(String name, Optional<String> bio, @Default("en") Locale language) {}

  // docs:end absent

  // docs:begin keys
  @Parseable(naming = Naming.SNAKE_CASE, unknown = Unknown.REJECT)
  record Contact(String firstName, @Name("e-mail") @Alias("mail") String email) {}

  // docs:end keys

  // docs:begin coercion
  @Parseable
  @Coerce
  record Job(int retries, boolean urgent, Duration timeout) {}

  // docs:end coercion

  @Test
  void validating() {
    // docs:begin validate
    Result<Product> checked =
        Parsers.validate(new Product("Lamp", null, Product.Status.DRAFT, List.of()));
    // docs:end validate
    ManualPage.at("docs/reference/types.md").shows("validate", checked.issues().pretty());
  }
}
