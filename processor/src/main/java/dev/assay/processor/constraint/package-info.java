/**
 * Each built-in constraint: where it applies, which rule it becomes, and what that implies. Not
 * API.
 */
@NullMarked
package dev.assay.processor.constraint;

import org.jspecify.annotations.NullMarked;
