package dev.assay.example.signup;

import dev.assay.annotations.Default;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import java.util.Optional;

/**
 * A query for members.
 *
 * @param prefix What the names begin with.
 * @param limit How many members to list at most.
 */
@Parseable
record MemberSearch(Optional<String> prefix, @Min(1) @Max(100) @Default("20") int limit) {}
