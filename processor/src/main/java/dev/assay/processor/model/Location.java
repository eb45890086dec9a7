package dev.assay.processor.model;

/**
 * A place in the user's source where a problem can be reported. The model only compares and passes
 * on locations, so that it can be built and checked without a compiler.
 */
public interface Location {}
