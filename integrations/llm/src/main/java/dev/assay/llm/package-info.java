/** Typed, checked values from language models. Start at {@link dev.assay.llm.Structured}. */
@NullMarked
package dev.assay.llm;

import org.jspecify.annotations.NullMarked;
