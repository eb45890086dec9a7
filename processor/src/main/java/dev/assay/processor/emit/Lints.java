package dev.assay.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.GeneratedNames;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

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

  /**
   * Returns the names that a variable would hide: those of the types in use, and their packages'.
   */
  static Set<String> simpleNames(Declaration declaration) {
    Set<String> names = new HashSet<>(Set.of("java", "dev"));
    for (ClassName name : namedClasses(declaration)) {
      names.addAll(name.simpleNames());
      names.add(rootOf(name));
    }
    names.remove("");
    return names;
  }

  /** Returns the user's classes that generated code may name, and those generated for them. */
  static List<ClassName> namedClasses(Declaration declaration) {
    List<TypeName> types = new ArrayList<>(UserCalls.namedClasses(declaration).toList());
    types.add(declaration.type());
    List<GeneratedNames> generated = new ArrayList<>(List.of(declaration.names()));
    for (TypeUse use : declaration.typeUses().stream().flatMap(TypeUse::descendants).toList()) {
      types.add(use.type());
      if (use.typeModel() instanceof TypeModel.ParseableType nested) {
        generated.add(nested.names());
      }
    }
    generated.forEach(
        names -> Stream.of(Skeleton.Role.values()).forEach(role -> types.add(role.name(names))));
    return types.stream()
        .flatMap(Code::parts)
        .filter(ClassName.class::isInstance)
        .map(ClassName.class::cast)
        .toList();
  }

  /** Returns the first part of a class's package. */
  static String rootOf(ClassName name) {
    int dot = name.packageName().indexOf('.');
    return dot < 0 ? name.packageName() : name.packageName().substring(0, dot);
  }
}
