package dev.assay.example.deadletter;

import dev.assay.annotations.Email;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;

// docs:begin order
@Parseable(encodable = true)
record Order(@Min(1) long id, @Email String customer, @Min(1) int quantity) {}
// docs:end order
