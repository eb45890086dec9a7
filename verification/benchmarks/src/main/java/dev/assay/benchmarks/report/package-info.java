/** Turns measurements into the CSV file, the chart and the tables of the manual. */
@NullMarked
package dev.assay.benchmarks.report;

import org.jspecify.annotations.NullMarked;
