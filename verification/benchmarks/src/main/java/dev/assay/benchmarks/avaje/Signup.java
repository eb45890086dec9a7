package dev.assay.benchmarks.avaje;

import com.dslplatform.json.CompiledJson;
import io.avaje.jsonb.Json;
import io.avaje.validation.constraints.Email;
import io.avaje.validation.constraints.Pattern;
import io.avaje.validation.constraints.Range;
import io.avaje.validation.constraints.Size;
import io.avaje.validation.constraints.Valid;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A small, flat form. */
@CompiledJson
@Json
@Valid
public record Signup(
    @Pattern(regexp = "[a-z0-9_]+") @Size(min = 3, max = 32) String username,
    @Email String email,
    @Range(min = 18, max = 130) Integer age,
    @Size(max = 200) @Nullable String website,
    Boolean newsletter,
    Role role,
    LocalDate birthday) {
  /** What the user may do. */
  public enum Role {
    VIEWER,
    EDITOR,
    ADMIN
  }
}
