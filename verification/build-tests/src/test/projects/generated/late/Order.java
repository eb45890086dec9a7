package late;

import dev.assay.annotations.Max;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Refine;
import dev.assay.annotations.Size;
import java.util.List;

@Parseable
record Order(
    Color color,
    @Size(max = 1) List<Part> parts,
    @Refine(Even.class) int n,
    @Tag String tag,
    @Max(Limits.MAX) int max) {}
