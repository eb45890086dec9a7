package dev.assay.processor.model;

import com.palantir.javapoet.ClassName;

/** A {@code @Refine}. An empty message is the built-in one. */
public record Refinement(ClassName predicate, String code, String message) {}
