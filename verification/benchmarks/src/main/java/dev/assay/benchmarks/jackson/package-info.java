/** The workloads' records for Jackson, checked by Hibernate Validator or YAVI. */
@NullMarked
package dev.assay.benchmarks.jackson;

import org.jspecify.annotations.NullMarked;
