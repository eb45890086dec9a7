package late;

import dev.assay.annotations.Parseable;

/** Nothing but its annotation is missing in the first round. */
@Parseable
record Tagged(@Tag String tag) {}
