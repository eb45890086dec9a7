/** What is measured: the workloads, and the contenders that do them. */
@NullMarked
package dev.assay.benchmarks;

import org.jspecify.annotations.NullMarked;
