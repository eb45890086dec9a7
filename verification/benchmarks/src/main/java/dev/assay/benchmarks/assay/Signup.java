package dev.assay.benchmarks.assay;

import dev.assay.annotations.Email;
import dev.assay.annotations.Matches;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Size;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A small, flat form. */
@Parseable
public record Signup(
    @Matches("[a-z0-9_]+") @Size(min = 3, max = 32) String username,
    @Email String email,
    @Min(18) @Max(130) int age,
    @Size(max = 200) @Nullable String website,
    boolean newsletter,
    Role role,
    LocalDate birthday) {
  /** What the user may do. */
  public enum Role {
    VIEWER,
    EDITOR,
    ADMIN
  }
}
