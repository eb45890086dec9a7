package dev.assay.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.testing.Models.Figure;
import dev.assay.testing.Models.Foreign;
import dev.assay.testing.Models.Step;
import java.time.Instant;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The shapes and notations of other services' data. */
class ForeignTest {
  private static final Samples<Foreign> SAMPLES = Samples.of(Models_ForeignParser.INSTANCE);

  @Test
  void everyWayToWriteAValueComes() {
    assertThat(SAMPLES.validJson(1).limit(60).collect(Collectors.joining("\n")))
        .contains(
            "\"code\":991",
            "\"t\":\"unknown1\"",
            "\"step\":\"stop\"",
            "\"step\":{\"move\":",
            "\"scope\":\"",
            "\"scope\":[",
            "\"ports\":[")
        .containsPattern("\"ports\":[0-9]")
        .containsPattern("\"size\":\"[0-9.]+(kB|KiB)\"");
    assertThat(SAMPLES.valid(1).limit(60)).allMatch(sample -> sample.held().isOk());
  }

  @Test
  void faultsLeadIntoEnvelopesAndStrings() {
    assertThat(SAMPLES.invalid(1).map(fault -> fault.path() + " " + fault.code()))
        .contains(
            "figure.c required",
            "figure.c.radius too_small",
            "step.move.by too_big",
            "step required",
            "at too_small",
            "at too_precise",
            "idle too_big",
            "size invalid_format",
            "body invalid_format",
            "body.quantity too_big",
            "body.sku required",
            "scope[0] invalid_format")
        .noneMatch(label -> label.startsWith("held") || label.equals("code not_allowed"));
  }

  @Test
  void givenValuesTakeTheirNotation() {
    Samples<Foreign> given =
        SAMPLES
            .with("at", Instant.parse("2020-01-01T00:00:00.001Z"))
            .with("body.quantity", 5)
            .with("figure", new Figure.Circle(2))
            .with("step", new Step.Move(3));
    assertThat(given.oneJson())
        .contains(
            "\"at\":1577836800001",
            "\\\"quantity\\\":5",
            "{\"t\":\"circle\",\"c\":{\"radius\":2}}",
            "{\"move\":{\"by\":3}}");
    assertThat(SAMPLES.with("figure.t", "arc").one().figure()).extracting("t").isEqualTo("arc");
  }
}
