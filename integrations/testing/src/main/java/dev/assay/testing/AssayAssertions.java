package dev.assay.testing;

import dev.assay.Result;
import org.jspecify.annotations.Nullable;

/** AssertJ assertions for Assay's results. Import {@code assertThat} beside AssertJ's own. */
public final class AssayAssertions {
  private AssayAssertions() {}

  /** Begins assertions on the result of a parse or of a validation. */
  public static <T> ResultAssert<T> assertThat(@Nullable Result<T> actual) {
    return new ResultAssert<>(actual);
  }
}
