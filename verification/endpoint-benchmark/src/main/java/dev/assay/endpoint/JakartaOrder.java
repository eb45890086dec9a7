package dev.assay.endpoint;

import dev.assay.annotations.Parseable;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The same order with Jakarta's constraints. Without the starter, its parser is never used. */
@Parseable(nullable = true)
record JakartaOrder(
    @NotNull UUID id,
    @NotNull Instant placedAt,
    @NotNull @Valid Customer customer,
    @NotNull @Valid Address shipping,
    @NotNull @Size(min = 1, max = 100) List<@Valid Item> items,
    @Size(max = 500) @Nullable String note) {
  /** Who ordered. */
  record Customer(@NotBlank String name, @NotNull @Email String email, @Nullable String phone) {}

  /** Where the order goes. */
  record Address(
      @NotBlank String street,
      @NotBlank String city,
      @NotNull @Pattern(regexp = "[0-9]{5}(-[0-9]{4})?") String postcode,
      @NotNull @Pattern(regexp = "[A-Z]{2}") String country) {}

  /** One line of the order. */
  record Item(
      @NotNull @Pattern(regexp = "[A-Z]{3}-[0-9]{4,6}") String sku,
      @NotNull @Size(min = 1, max = 120) String name,
      @NotNull @Min(1) @Max(999) Integer quantity,
      @NotNull @Positive BigDecimal unitPrice,
      @NotNull @Size(max = 5) List<String> tags) {}
}
