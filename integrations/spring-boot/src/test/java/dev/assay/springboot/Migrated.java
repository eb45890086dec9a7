package dev.assay.springboot;

import dev.assay.annotations.Email;
import dev.assay.annotations.Max;
import dev.assay.annotations.Name;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Trim;
import java.util.Optional;

/**
 * The example of the migration guide at its end. Assay's annotations have the names of Jakarta's.
 */
final class Migrated {
  private Migrated() {}

  // docs:begin own
  @Parseable
  record Booking(@Name("e-mail") @Trim @Email String email, Optional<@Max(8) Integer> seats) {}
  // docs:end own
}
