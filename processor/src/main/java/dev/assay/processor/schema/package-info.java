/** Writes the {@code descriptor()} method of a generated parser. Not API. */
@NullMarked
package dev.assay.processor.schema;

import org.jspecify.annotations.NullMarked;
