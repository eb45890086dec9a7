package com.example;

import dev.assay.annotations.*;
import java.time.LocalDate;
import java.util.Optional;

@Parseable(encodable = true)
public record Booking(
    @Trim @ToLowerCase @Email String email,
    LocalDate arrival,
    @Min(1) @Max(14) int nights,
    @Default("2") @Min(1) int guests,
    Optional<@Size(max = 200) String> note) {}
