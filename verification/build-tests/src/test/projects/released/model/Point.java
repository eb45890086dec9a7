package model;

import dev.assay.annotations.*;

@Parseable(shape = Shape.TUPLE)
public record Point(@Min(0) int x, double y) {}
