package dev.assay.tests.manual;

import dev.assay.annotations.Default;
import dev.assay.annotations.Email;
import dev.assay.annotations.Matches;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Size;
import dev.assay.annotations.Trim;
import dev.assay.annotations.Url;
import java.net.URI;
import java.util.Optional;

// docs:begin record
@Parseable(encodable = true)
public record Signup(
    @Trim @Size(min = 3, max = 32) @Matches("[a-z0-9_]+") String username,
    @Email String email,
    @Min(18) int age,
    Optional<@Url URI> website,
    @Default("false") boolean newsletter) {}
// docs:end record
