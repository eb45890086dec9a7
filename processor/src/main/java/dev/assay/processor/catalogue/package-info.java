/** The wording of every error and warning. */
@NullMarked
package dev.assay.processor.catalogue;

import org.jspecify.annotations.NullMarked;
