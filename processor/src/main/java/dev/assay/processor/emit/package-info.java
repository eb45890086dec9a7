/** Writes the model as Java. */
@NullMarked
package dev.assay.processor.emit;

import org.jspecify.annotations.NullMarked;
