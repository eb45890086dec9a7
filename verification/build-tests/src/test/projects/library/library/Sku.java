package library;

import dev.assay.annotations.Matches;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Shape;

@Parseable(shape = Shape.VALUE, generatedName = "SkuInput")
public record Sku(@Matches("[A-Z]{2}-\\d") String value) {}
