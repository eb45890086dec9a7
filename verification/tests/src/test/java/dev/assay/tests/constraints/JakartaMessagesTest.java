package dev.assay.tests.constraints;

import static dev.assay.tests.constraints.Verdicts.fails;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.annotations.Parseable;
import jakarta.validation.constraints.NotNull;
import org.junit.jupiter.api.Test;

class JakartaMessagesTest {
  @Parseable(nullable = true)
  record Named(@NotNull(message = "tell us") String v) {}

  @Test
  void theMessageOfNotNullCoversNullAndAbsence() {
    fails("null", new Named(null), "required: tell us");
    assertThat(Parsers.parse(Named.class, Input.json("{}")).issues().pretty())
        .isEqualTo(" * v tell us");
  }
}
