package dev.assay.benchmarks.avaje;

import com.dslplatform.json.CompiledJson;
import io.avaje.jsonb.Json;
import io.avaje.validation.constraints.Max;
import io.avaje.validation.constraints.Min;
import io.avaje.validation.constraints.NotBlank;
import io.avaje.validation.constraints.NotEmpty;
import io.avaje.validation.constraints.Positive;
import io.avaje.validation.constraints.Valid;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

/** A series of doubles and dates. */
@CompiledJson
@Json
@Valid
public record Readings(@NotBlank String station, @NotEmpty @Valid List<Reading> readings) {
  /** The weather at one time and place. */
  @CompiledJson
  @Json
  @Valid
  public record Reading(
      Instant at,
      LocalDate calibrated,
      @Min(-90) @Max(90) Double latitude,
      @Min(-180) @Max(180) Double longitude,
      @Min(-100) @Max(100) Double temperature,
      @Min(0) @Max(1) Double humidity,
      @Positive Double pressure) {}
}
