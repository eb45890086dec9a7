/**
 * Lets generated parsers and validators run the constraints that only a Jakarta Validation provider
 * knows. It is no API: only generated code and Assay's own modules call it.
 *
 * @serial exclude
 */
@NullMarked
package dev.assay.validation;

import org.jspecify.annotations.NullMarked;
