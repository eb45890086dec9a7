package dev.assay.benchmarks.jackson;

import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A small, flat form. */
public record Signup(
    @NotNull @Pattern(regexp = "[a-z0-9_]+") @Size(min = 3, max = 32) String username,
    @NotNull @Email String email,
    @NotNull @Min(18) @Max(130) Integer age,
    @Size(max = 200) @Nullable String website,
    @NotNull Boolean newsletter,
    @NotNull Role role,
    @NotNull LocalDate birthday) {
  /** What the user may do. */
  public enum Role {
    VIEWER,
    EDITOR,
    ADMIN
  }
}
