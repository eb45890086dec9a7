package late;

import dev.assay.annotations.Parseable;
import java.util.List;

@Parseable
record Tags(List<@Tag String> tags) {}
