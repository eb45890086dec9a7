/**
 * Each built-in constraint: where it applies, what it emits, and how it reads in JSON Schema. Not
 * API.
 */
@NullMarked
package dev.assay.processor.constraint;

import org.jspecify.annotations.NullMarked;
