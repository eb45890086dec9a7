/**
 * The workloads' records for avaje-validator, bound by fastjson2, DSL-JSON or avaje-jsonb. They
 * need no {@code @NotNull}: avaje-validator infers it from {@code @NullMarked}.
 */
@NullMarked
package dev.assay.benchmarks.avaje;

import org.jspecify.annotations.NullMarked;
