package dev.assay.example.review;

import dev.assay.annotations.Derive;
import dev.assay.annotations.Description;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Size;
import java.util.List;
import java.util.Optional;

// docs:begin record
@Parseable
@Derive(name = "ReviewSoFar", partial = true)
record Review(
    @Description("One sentence") @Size(max = 80) String verdict,
    @Min(1) @Max(5) int stars,
    List<String> strengths,
    Optional<String> warning) {}
// docs:end record
