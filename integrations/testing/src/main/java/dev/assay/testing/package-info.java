/**
 * Test data from a record: valid values, and documents that each break one rule. Begin at {@link
 * dev.assay.testing.Samples}.
 */
@NullMarked
package dev.assay.testing;

import org.jspecify.annotations.NullMarked;
