package dev.assay.processor.model;

import com.palantir.javapoet.ClassName;

/** The name of a type, and those of the classes that are generated for it. */
public record GeneratedNames(ClassName type, ClassName parser, ClassName validator) {
  /** An empty {@code generatedName} stands for the type's own, as {@code Outer_Inner}. */
  public static GeneratedNames of(ClassName type, String generatedName) {
    String baseName =
        generatedName.isEmpty() ? String.join("_", type.simpleNames()) : generatedName;
    return new GeneratedNames(
        type,
        ClassName.get(type.packageName(), baseName + "Parser"),
        ClassName.get(type.packageName(), baseName + "Validator"));
  }
}
