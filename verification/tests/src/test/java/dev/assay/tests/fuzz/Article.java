package dev.assay.tests.fuzz;

import dev.assay.annotations.Default;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

@Parseable
record Article(
    @Min(1) int id,
    @Size(max = 12) String name,
    BigDecimal price,
    @Default("[]") List<String> tags,
    Map<String, Boolean> flags,
    Optional<LocalDate> on,
    double weight,
    Optional<Article> next) {}
