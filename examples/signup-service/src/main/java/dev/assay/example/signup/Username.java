package dev.assay.example.signup;

import dev.assay.annotations.Matches;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Size;
import dev.assay.annotations.Trim;

/** The name that a member goes by. */
@Parseable(shape = Shape.VALUE)
public record Username(
    @Trim
        @Size(min = 3, max = 32)
        @Matches(value = "[a-z0-9_]+", message = "may have only a to z, digits and underscores")
        String value) {}
