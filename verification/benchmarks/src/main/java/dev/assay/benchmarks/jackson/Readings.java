package dev.assay.benchmarks.jackson;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

/** A series of doubles and dates. */
public record Readings(@NotBlank String station, @NotEmpty List<@Valid Reading> readings) {
  /** The weather at one time and place. */
  public record Reading(
      @NotNull Instant at,
      @NotNull LocalDate calibrated,
      @NotNull @Min(-90) @Max(90) Double latitude,
      @NotNull @Min(-180) @Max(180) Double longitude,
      @NotNull @Min(-100) @Max(100) Double temperature,
      @NotNull @Min(0) @Max(1) Double humidity,
      @NotNull @Positive Double pressure) {}
}
