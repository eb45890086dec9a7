package shop;

import dev.assay.annotations.Derive;
import dev.assay.annotations.NotBlank;
import dev.assay.annotations.Parseable;
import java.util.List;

@Parseable
@Derive(name = "OrderPatch", partial = true)
public record Order(Line line, List<@NotBlank String> notes) {}
