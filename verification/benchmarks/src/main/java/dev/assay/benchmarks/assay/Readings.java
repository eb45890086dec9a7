package dev.assay.benchmarks.assay;

import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.NotBlank;
import dev.assay.annotations.NotEmpty;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Positive;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

/** A series of doubles and dates. */
@Parseable(encodable = true)
public record Readings(@NotBlank String station, @NotEmpty List<Reading> readings) {
  /** The weather at one time and place. */
  public record Reading(
      Instant at,
      LocalDate calibrated,
      @Min(-90) @Max(90) double latitude,
      @Min(-180) @Max(180) double longitude,
      @Min(-100) @Max(100) double temperature,
      @Min(0) @Max(1) double humidity,
      @Positive double pressure) {}
}
