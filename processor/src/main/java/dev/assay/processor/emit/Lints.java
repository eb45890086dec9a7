package dev.assay.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;

/** What generated code must know of the user's types to compile without warnings or clashes. */
final class Lints {
  private Lints() {}

  /**
   * Adds type variables to a class. Types of the same name are then always qualified, because in
   * javac a type variable hides them even in the class's own annotations.
   */
  static TypeSpec.Builder withVariables(TypeSpec.Builder type, List<TypeVariableName> variables) {
    return type.addTypeVariables(variables)
        .alwaysQualify(variables.stream().map(TypeVariableName::name).toArray(String[]::new));
  }

  /** Lets a method create an array of a generic type, if that is what it gives. */
  static MethodSpec.Builder allowingArraysOf(TypeName result, MethodSpec.Builder method) {
    boolean generic =
        result instanceof ArrayTypeName
            && Code.parts(result).anyMatch(ParameterizedTypeName.class::isInstance);
    return generic ? method.addAnnotation(Code.suppress("rawtypes", "unchecked")) : method;
  }
}
