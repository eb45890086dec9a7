package shop;

import dev.assay.annotations.Parseable;
import dev.assay.annotations.Size;
import java.util.List;

@Parseable
public record Address(List<@Size(max = 40) String> lines) {}
