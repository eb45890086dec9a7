package dev.assay.tests.manual;

import dev.assay.annotations.Default;
import dev.assay.annotations.Email;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Size;
import java.util.List;
import java.util.Optional;

/** The record of the page on idioms. {@link ManualTest} parses the input that it shows. */
final class IdiomsPage {
  private IdiomsPage() {}

  // docs:begin user
  @Parseable
  record User(
      @Size(min = 2) String name,
      @Email String email,
      Optional<@Min(0) Integer> age,
      @Default("[]") List<String> tags) {}
  // docs:end user
}
