package dev.assay.example.webhook;

import dev.assay.annotations.Matches;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Shape;

@Parseable(shape = Shape.VALUE, encodable = true)
record UserId(@Matches("usr_[a-z0-9]{1,20}") String value) {}
