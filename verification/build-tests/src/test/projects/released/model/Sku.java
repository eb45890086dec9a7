package model;

import dev.assay.annotations.*;

@Parseable(shape = Shape.VALUE, generatedName = "SkuInput")
public record Sku(@Matches("[A-Z]\\d") String value) {}
