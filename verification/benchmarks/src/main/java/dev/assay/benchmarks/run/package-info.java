/** Takes the measurements. */
@NullMarked
package dev.assay.benchmarks.run;

import org.jspecify.annotations.NullMarked;
