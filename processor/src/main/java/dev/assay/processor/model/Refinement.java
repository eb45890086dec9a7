package dev.assay.processor.model;

import com.palantir.javapoet.ClassName;

/** A {@code @Refine}. An empty message is the built-in one. */
public record Refinement(UserClass rule, String code, String message) {
  public ClassName predicate() {
    return rule.type();
  }
}
