/** Writes the model as Java. Not API. */
@NullMarked
package dev.assay.processor.emit;

import org.jspecify.annotations.NullMarked;
