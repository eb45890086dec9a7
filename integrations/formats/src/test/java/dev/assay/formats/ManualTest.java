package dev.assay.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.annotations.Future;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

class ManualTest {
  // docs:begin formats
  @Parseable
  record Mandate(
      @PlainText @Size(min = 1, max = 70) String holder,
      @Iban(separators = true) String account,
      @AtLeastAgo(amount = 18, unit = CalendarUnit.YEARS) LocalDate born,
      @Future @AtMostAhead(amount = 30, unit = CalendarUnit.DAYS) LocalDate firstDebit) {}

  // docs:end formats

  @Test
  void reportsEachFormatWithItsCode() throws IOException {
    Options options = Options.defaults().withClock(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));
    Input form = Input.form("holder=Ada&account=DE00&born=1960-01-01&firstDebit=1970-03-01");
    Issues issues = Parsers.parse(Mandate.class, form, options).issues();
    assertThat(Files.readString(Path.of("../../docs/integrations/formats.md")))
        .containsIgnoringNewLines("```text" + issues.pretty() + "```");
    assertThat(issues)
        .extracting(Issue::code)
        .containsExactly("invalid_iban", "too_big", "too_big");
  }
}
