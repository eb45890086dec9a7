package library;

import dev.assay.annotations.ConstraintSet;
import dev.assay.annotations.Size;

/** A bundle with no target of its own. */
@ConstraintSet
@Size(max = 1)
public @interface Short {}
