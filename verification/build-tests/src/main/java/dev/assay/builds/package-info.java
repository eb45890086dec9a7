/** Measures what the processor adds to a build. */
@NullMarked
package dev.assay.builds;

import org.jspecify.annotations.NullMarked;
