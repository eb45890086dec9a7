package com.example;

import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;

@Parseable
record Booking(@Min(1) int seats) {}
