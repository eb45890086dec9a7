package dev.assay.example.signup;

import dev.assay.annotations.Default;
import dev.assay.annotations.Email;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Size;
import dev.assay.annotations.Trim;
import dev.assay.annotations.Url;
import java.net.URI;
import java.util.Optional;

/** What a new member tells us. */
// docs:begin record
@Parseable
public record Signup(
    Username username,
    @Trim @Email String email,
    @Min(18) int age,
    Optional<@Url URI> website,
    @Secret @Size(min = 12) String password,
    @Default("false") boolean newsletter) {}
// docs:end record
