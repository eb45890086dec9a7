/**
 * Decides, once, what happens to a value between the input and the record. The emitters and the
 * build-time evaluator only carry that out. Not API.
 */
@NullMarked
package dev.assay.processor.lower;

import org.jspecify.annotations.NullMarked;
