package com.example;

import dev.assay.annotations.Email;
import dev.assay.annotations.Matches;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;

@Parseable
public record Signup(@Matches("[a-z]+") String username, @Email String email, @Min(18) int age) {}
