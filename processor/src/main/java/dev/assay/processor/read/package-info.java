/** Reads declarations and their annotations, and gives the model. */
@NullMarked
package dev.assay.processor.read;

import org.jspecify.annotations.NullMarked;
