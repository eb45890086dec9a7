/** The wording of every error and warning. Not API. */
@NullMarked
package dev.assay.processor.catalogue;

import org.jspecify.annotations.NullMarked;
