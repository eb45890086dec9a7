package dev.assay.benchmarks.avaje;

import com.dslplatform.json.CompiledJson;
import io.avaje.jsonb.Json;
import io.avaje.validation.constraints.Email;
import io.avaje.validation.constraints.NotBlank;
import io.avaje.validation.constraints.Pattern;
import io.avaje.validation.constraints.Positive;
import io.avaje.validation.constraints.Range;
import io.avaje.validation.constraints.Size;
import io.avaje.validation.constraints.Valid;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A nested document, mostly text. */
@CompiledJson
@Json
@Valid
public record Order(
    UUID id,
    Instant placedAt,
    @Valid Customer customer,
    @Valid Address shipping,
    @Size(min = 1, max = 100) @Valid List<Item> items,
    @Size(max = 500) @Nullable String note) {
  /** Who ordered. */
  @CompiledJson
  @Json
  @Valid
  public record Customer(@NotBlank String name, @Email String email, @Nullable String phone) {}

  /** Where the order goes. */
  @CompiledJson
  @Json
  @Valid
  public record Address(
      @NotBlank String street,
      @NotBlank String city,
      @Pattern(regexp = "[0-9]{5}(-[0-9]{4})?") String postcode,
      @Pattern(regexp = "[A-Z]{2}") String country) {}

  /** One line of the order. */
  @CompiledJson
  @Json
  @Valid
  public record Item(
      @Pattern(regexp = "[A-Z]{3}-[0-9]{4,6}") String sku,
      @Size(min = 1, max = 120) String name,
      @Range(min = 1, max = 999) Integer quantity,
      @Positive BigDecimal unitPrice,
      @Size(max = 5) List<String> tags) {}
}
