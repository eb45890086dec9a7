/**
 * Compiles Java regexes to automata and to ECMA-262. Not API.
 *
 * <p>{@link dev.assay.processor.pattern.CompiledPattern#of} runs the steps: parse to a tree,
 * simplify it, expand it to an NFA over classes of code points, determinise, minimise and encode.
 */
@NullMarked
package dev.assay.processor.pattern;

import org.jspecify.annotations.NullMarked;
