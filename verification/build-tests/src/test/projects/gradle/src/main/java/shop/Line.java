package shop;

import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import java.util.List;

@Parseable
public record Line(List<@Min(1) Integer> sizes) {}
