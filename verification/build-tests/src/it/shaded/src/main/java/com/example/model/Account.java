package com.example.model;

import dev.assay.annotations.Matches;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;

@Parseable(generatedName = "AccountInput")
public record Account(@Matches("[a-z]+") String name, @Min(1) int seats) {}
