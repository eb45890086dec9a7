package dev.assay.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.TypeUse;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** What generated code must know of the user's types to compile without warnings or clashes. */
final class Lints {
  private Lints() {}

  /** Suppresses the warnings that using a declaration's types and methods would raise. */
  static void suppress(Declaration declaration, TypeSpec.Builder type) {
    if (declaration.info().usesDeprecated()) {
      type.addAnnotation(Code.suppress("deprecation", "removal"));
    }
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
    Stream.concat(
            Stream.concat(Stream.of(declaration.type()), UserCalls.namedClasses(declaration)),
            declaration.typeUses().stream().flatMap(TypeUse::descendants).map(TypeUse::type))
        .flatMap(Code::parts)
        .forEach(
            type -> {
              if (type instanceof ClassName name) {
                names.addAll(name.simpleNames());
                int dot = name.packageName().indexOf('.');
                names.add(dot < 0 ? name.packageName() : name.packageName().substring(0, dot));
              }
            });
    names.remove("");
    return names;
  }
}
