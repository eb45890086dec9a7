package dev.assay.benchmarks.jackson;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;

/** A list of members of a tagged union. */
public record Events(@NotNull UUID session, @NotEmpty List<@Valid Event> events) {
  /** Something that a visitor did. */
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = View.class, name = "view"),
    @JsonSubTypes.Type(value = Click.class, name = "click"),
    @JsonSubTypes.Type(value = Purchase.class, name = "purchase")
  })
  public sealed interface Event {}

  /** A page was shown. */
  public record View(
      @NotNull @Size(min = 1, max = 200) String page, @NotNull @Min(0) Integer millis)
      implements Event {}

  /** A control was pressed. */
  public record Click(
      @NotBlank String target, @NotNull @Min(0) Integer x, @NotNull @Min(0) Integer y)
      implements Event {}

  /** An article was bought. */
  public record Purchase(
      @NotNull @Pattern(regexp = "[A-Z]{3}-[0-9]{4,6}") String sku,
      @NotNull @Positive BigDecimal amount)
      implements Event {}
}
