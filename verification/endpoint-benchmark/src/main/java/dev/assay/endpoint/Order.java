package dev.assay.endpoint;

import dev.assay.annotations.Email;
import dev.assay.annotations.Matches;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.NotBlank;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Positive;
import dev.assay.annotations.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The order of the other benchmarks, with Assay's constraints. */
@Parseable(encodable = true)
record Order(
    UUID id,
    Instant placedAt,
    Customer customer,
    Address shipping,
    @Size(min = 1, max = 100) List<Item> items,
    @Size(max = 500) @Nullable String note) {
  /** Who ordered. */
  record Customer(@NotBlank String name, @Email String email, @Nullable String phone) {}

  /** Where the order goes. */
  record Address(
      @NotBlank String street,
      @NotBlank String city,
      @Matches("[0-9]{5}(-[0-9]{4})?") String postcode,
      @Matches("[A-Z]{2}") String country) {}

  /** One line of the order. */
  record Item(
      @Matches("[A-Z]{3}-[0-9]{4,6}") String sku,
      @Size(min = 1, max = 120) String name,
      @Min(1) @Max(999) int quantity,
      @Positive BigDecimal unitPrice,
      @Size(max = 5) List<String> tags) {}
}
