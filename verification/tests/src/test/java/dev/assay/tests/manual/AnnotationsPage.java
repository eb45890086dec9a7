package dev.assay.tests.manual;

import dev.assay.annotations.DatePattern;
import dev.assay.annotations.Digits;
import dev.assay.annotations.Email;
import dev.assay.annotations.EndsWith;
import dev.assay.annotations.Matches;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.MultipleOf;
import dev.assay.annotations.NotBlank;
import dev.assay.annotations.NotEmpty;
import dev.assay.annotations.OneOf;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Phone;
import dev.assay.annotations.Positive;
import dev.assay.annotations.Range;
import dev.assay.annotations.Round;
import dev.assay.annotations.Size;
import dev.assay.annotations.ToLowerCase;
import dev.assay.annotations.Trim;
import dev.assay.annotations.Unique;
import dev.assay.annotations.Url;
import java.math.BigDecimal;
import java.net.URI;
import java.time.LocalDate;
import java.util.List;

/** The records of the page on annotations. {@link ManualTest} parses the input that it shows. */
final class AnnotationsPage {
  private AnnotationsPage() {}

  // docs:begin review
  @Parseable
  record Review(
      @Trim @Size(min = 3, max = 40) String title,
      @Min(1) @Max(5) int stars,
      @Size(max = 3) List<@NotBlank String> tags) {}

  // docs:end review

  // docs:begin numbers
  @Parseable
  record Offer(
      @Positive @Digits(integer = 6, fraction = 2) BigDecimal price,
      @MultipleOf(6) int bottles,
      @Range(min = "2024-01-01") LocalDate start) {}

  // docs:end numbers

  // docs:begin sizes
  @Parseable
  record Shirt(@OneOf({"s", "m", "l"}) String size, @NotEmpty @Unique List<String> colours) {}

  // docs:end sizes

  // docs:begin text
  @Parseable
  record Upload(
      @Matches("[a-z0-9-]+") String folder, @EndsWith(".pdf") String file, @Email String owner) {}

  // docs:end text

  // docs:begin addresses
  @Parseable
  record Callback(@Url(schemes = "https", publicOnly = true) URI url, @Phone String phone) {}

  // docs:end addresses

  // docs:begin normalisers
  @Parseable
  record Expense(
      @Trim @ToLowerCase @Email String email,
      @Round(places = 2) BigDecimal amount,
      @DatePattern("dd.MM.yyyy") LocalDate day) {}
  // docs:end normalisers
}
