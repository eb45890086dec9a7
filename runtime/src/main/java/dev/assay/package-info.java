/**
 * What a program uses to parse input, validate instances and report issues. Start with {@link
 * dev.assay.Parser}, which takes an {@link dev.assay.Input} and gives a {@link dev.assay.Result}.
 *
 * <p>Parsers, validators, options and issues are immutable, and safe to share between threads.
 * Their serialized form is for passing them between programs on the same release, not for storing.
 *
 * @serial exclude
 */
package dev.assay;
