package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.TypeUse;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Names a class before one of its static members. There a variable of the same name wins over the
 * class, and one named as a package over a qualified name (JLS 6.4.2). A cast is always read as a
 * type, so where that may happen the member is reached through {@code ((Type) null)}.
 */
final class Qualifiers {
  /** The fields that generated classes have under fixed names. */
  private static final Set<String> FIELDS = Set.of("INSTANCE", "KEYS", "PROTOTYPE");

  /** The variables of generated methods that a package's name may begin with. */
  private static final Set<String> LOCALS =
      Set.of("in", "out", "value", "issues", "fields", "items", "input", "options");

  private final Set<String> variables;
  private final List<ClassName> named;
  private final boolean deprecated;
  private boolean cast;

  /** {@code variables} are those in scope that have the user's names. */
  Qualifiers(Declaration declaration, Set<String> variables) {
    this.variables = variables;
    deprecated = declaration.info().usesDeprecated();
    named =
        Stream.concat(
                Stream.of(declaration.type()),
                declaration.typeUses().stream().flatMap(TypeUse::descendants).map(TypeUse::type))
            .flatMap(Code::parts)
            .filter(ClassName.class::isInstance)
            .map(ClassName.class::cast)
            .map(ClassName::topLevelClassName)
            .toList();
  }

  /** Returns what to write before the dot. The class may not be an interface. */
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

  private boolean mayBeObscured(ClassName type) {
    String name = type.simpleName();
    if (variables.contains(name)
        || FIELDS.contains(name)
        || Character.isLowerCase(name.charAt(0))) {
      return true;
    }
    // JavaPoet writes a class with its package if another class has the same name.
    String root = type.packageName().split("\\.", -1)[0];
    return (variables.contains(root) || LOCALS.contains(root))
        && named.stream().anyMatch(other -> sharesName(other, type));
  }

  /** The classes that are generated for two types of one name have one name too. */
  private static boolean sharesName(ClassName other, ClassName type) {
    return type.simpleName().startsWith(other.simpleName())
        && !other.packageName().equals(type.packageName());
  }
}
