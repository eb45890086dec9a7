/** What declarations mean, as immutable values that need no compiler. Not API. */
@NullMarked
package dev.assay.processor.model;

import org.jspecify.annotations.NullMarked;
