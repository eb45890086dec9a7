/**
 * Constraints for common formats of text, and for dates relative to the present. Each is a {@link
 * dev.assay.annotations.ConstraintSet} that any project could have written. They check a value and
 * never change it.
 *
 * <p>The nested {@code Rule} of each is public because generated code creates it.
 */
@NullMarked
package dev.assay.formats;

import org.jspecify.annotations.NullMarked;
