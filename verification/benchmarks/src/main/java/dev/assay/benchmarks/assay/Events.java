package dev.assay.benchmarks.assay;

import dev.assay.annotations.Matches;
import dev.assay.annotations.Min;
import dev.assay.annotations.Name;
import dev.assay.annotations.NotBlank;
import dev.assay.annotations.NotEmpty;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Positive;
import dev.assay.annotations.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;

/** A list of members of a tagged union. */
@Parseable
public record Events(UUID session, @NotEmpty List<Event> events) {
  /** Something that a visitor did. */
  @Parseable(discriminator = "type")
  public sealed interface Event {}

  /** A page was shown. */
  @Name("view")
  public record View(@Size(min = 1, max = 200) String page, @Min(0) int millis) implements Event {}

  /** A control was pressed. */
  @Name("click")
  public record Click(@NotBlank String target, @Min(0) int x, @Min(0) int y) implements Event {}

  /** An article was bought. */
  @Name("purchase")
  public record Purchase(@Matches("[A-Z]{3}-[0-9]{4,6}") String sku, @Positive BigDecimal amount)
      implements Event {}
}
