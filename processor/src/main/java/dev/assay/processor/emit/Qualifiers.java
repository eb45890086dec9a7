package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.assay.processor.model.Declaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Writes the {@code Type} in {@code Type.member}. In that position a variable hides a class or a
 * package of the same name (JLS 6.4.2). The name in a cast is always read as a type, so where a
 * variable may hide it, the member is reached through {@code ((Type) null)}.
 */
final class Qualifiers {
  /** The fields that generated classes have under fixed names. */
  static final Set<String> FIELDS = Set.of("INSTANCE", "KEYS", "PROTOTYPE");

  /** The variables of generated methods that a package's name may begin with. */
  private static final Set<String> LOCALS =
      Set.of("in", "out", "value", "issues", "fields", "items", "input", "options");

  private final Set<String> variables;
  private final List<ClassName> named;
  private final boolean deprecated;
  private boolean cast;

  /** {@code variables} are the variables in scope whose names the user chose. */
  Qualifiers(Declaration declaration, UsedNames used, Set<String> variables) {
    this.variables = variables;
    deprecated = declaration.info().usesDeprecated();
    named = used.classes();
  }

  /** Returns what to write before the dot. The class must not be an interface. */
  CodeBlock of(ClassName type) {
    if (!mayBeObscured(type.topLevelClassName())) {
      return CodeBlock.of("$T", type);
    }
    cast = true;
    return CodeBlock.of("(($T) null)", type);
  }

  CodeBlock of(Class<?> type) {
    return of(ClassName.get(type));
  }

  /** Suppresses the warnings that the casts so far, and the declaration's types, would raise. */
  void suppressWarnings(TypeSpec.Builder type) {
    List<String> warnings =
        new ArrayList<>(deprecated ? List.of("deprecation", "removal") : List.of());
    warnings.addAll(cast ? List.of("rawtypes", "static", "static-access") : List.of());
    if (!warnings.isEmpty()) {
      type.addAnnotation(Code.suppress(warnings.toArray(String[]::new)));
    }
  }

  /** Returns an enum's constants, for the initializer of a field. */
  static CodeBlock values(ClassName enumeration) {
    return CodeBlock.of(
        looksLikeVariable(enumeration) ? "$T.class.getEnumConstants()" : "$T.values()",
        enumeration);
  }

  static CodeBlock constant(ClassName enumeration, String name) {
    return looksLikeVariable(enumeration) || LOCALS.contains(UsedNames.rootOf(enumeration))
        ? CodeBlock.of("$T.valueOf($T.class, $L)", Enum.class, enumeration, Code.of(name))
        : CodeBlock.of("$T.$L", enumeration, name);
  }

  private static boolean looksLikeVariable(ClassName type) {
    String name = type.topLevelClassName().simpleName();
    return FIELDS.contains(name) || Character.isLowerCase(name.charAt(0));
  }

  private boolean mayBeObscured(ClassName type) {
    if (variables.contains(type.simpleName()) || looksLikeVariable(type)) {
      return true;
    }
    // JavaPoet writes a class with its package if another class has the same name.
    String root = UsedNames.rootOf(type);
    if (variables.contains(root) && (root.equals("dev") || root.equals("java"))) {
      return true;
    }
    return (variables.contains(root) || LOCALS.contains(root))
        && named.stream()
            .map(ClassName::topLevelClassName)
            .anyMatch(other -> other.simpleName().equals(type.simpleName()) && !other.equals(type));
  }
}
