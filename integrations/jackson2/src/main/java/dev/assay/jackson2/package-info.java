/**
 * Reads the formats of Jackson 2 into records, and makes its mappers parse through Assay.
 *
 * @serial exclude
 */
@NullMarked
package dev.assay.jackson2;

import org.jspecify.annotations.NullMarked;
