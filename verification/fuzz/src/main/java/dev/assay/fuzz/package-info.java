/** Jazzer targets for the readers of untrusted input, and a stream larger than the heap. */
@NullMarked
package dev.assay.fuzz;

import org.jspecify.annotations.NullMarked;
