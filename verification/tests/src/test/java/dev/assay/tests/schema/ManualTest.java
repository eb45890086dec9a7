package dev.assay.tests.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.assay.annotations.*;
import dev.assay.tests.manual.ManualPage;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ManualTest {
  // docs:begin profile
  /**
   * A person's profile.
   *
   * @param name what to call them
   */
  @Parseable(unknown = Unknown.REJECT)
  record Profile(
      @Size(min = 2, max = 10) String name,
      @Description("in years") @Example("36") @Min(0) @Max(150) int age,
      @Default("false") boolean newsletter,
      Optional<@Email String> email) {}

  // docs:end profile

  @Test
  void theManualShowsWhatIsPrinted() {
    // docs:begin calls
    String schema = Parsers.of(Profile.class).jsonSchema();
    String table = Parsers.of(Profile.class).describe();
    // docs:end calls

    ManualPage page = ManualPage.at("docs/guides/schemas.md");
    page.shows("schema", schema);
    page.shows("table", table);
    assertEquals(List.of(), Oracle.META.faults(schema));
  }
}
