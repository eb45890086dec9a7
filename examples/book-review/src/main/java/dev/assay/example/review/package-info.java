/** Gets a checked review from a language model. */
@NullMarked
package dev.assay.example.review;

import org.jspecify.annotations.NullMarked;
