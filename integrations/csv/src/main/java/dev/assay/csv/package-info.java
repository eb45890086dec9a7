/** Parses CSV files by their header. {@link dev.assay.csv.Csv} is the entry point. */
@NullMarked
package dev.assay.csv;

import org.jspecify.annotations.NullMarked;
