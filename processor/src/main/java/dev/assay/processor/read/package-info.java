/** Reads declarations and their annotations, and gives the model. Not API. */
@NullMarked
package dev.assay.processor.read;

import org.jspecify.annotations.NullMarked;
