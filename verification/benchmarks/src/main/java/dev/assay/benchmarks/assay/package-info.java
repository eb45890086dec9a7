/** The workloads' records with Assay's annotations. */
@NullMarked
package dev.assay.benchmarks.assay;

import org.jspecify.annotations.NullMarked;
