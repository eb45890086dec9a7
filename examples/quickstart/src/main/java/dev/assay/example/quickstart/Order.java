package dev.assay.example.quickstart;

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
import java.util.Optional;
import java.util.UUID;

/** An order as a shop receives it. The records inside it are parseable too. */
@Parseable
record Order(
    UUID id,
    Instant placedAt,
    Customer customer,
    Address shipping,
    @Size(min = 1, max = 100) List<Item> items,
    Optional<@Size(max = 500) String> note) {

  record Customer(@NotBlank String name, @Email String email, Optional<String> phone) {}

  record Address(
      @NotBlank String street,
      @NotBlank String city,
      @Matches("[0-9]{5}(-[0-9]{4})?") String postcode,
      @Matches("[A-Z]{2}") String country) {}

  record Item(
      @Matches("[A-Z]{3}-[0-9]{4,6}") String sku,
      @Size(min = 1, max = 120) String name,
      @Min(1) @Max(999) int quantity,
      @Positive BigDecimal unitPrice,
      @Size(max = 5) List<String> tags) {}
}
