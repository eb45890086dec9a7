package dev.assay.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.HashSet;
import java.util.Set;

/** Tells whether a default could spell out a secret. In any doubt it could. */
final class Secrets {
  private final Scope scope;

  /** Whether a type from another compilation is taken for secret, since its inside is hidden. */
  private final boolean doubtsCompiled;

  private final Set<ClassName> seen = new HashSet<>();

  private Secrets(Scope scope, boolean doubtsCompiled) {
    this.scope = scope;
    this.doubtsCompiled = doubtsCompiled;
  }

  static boolean mayShow(String text, TypeUse typeUse, Scope scope) {
    boolean empty = typeUse.isWrittenAsJson() && text.matches("\\s*(\\{\\s*}|\\[\\s*]|null)\\s*");
    return (!empty && reachesVariable(typeUse))
        || new Secrets(scope, !empty && !isLeftToLinker(typeUse, scope)).holdsAny(typeUse);
  }

  /** One text serves every instantiation of a generic record, and any of them may be secret. */
  private static boolean reachesVariable(TypeUse typeUse) {
    return typeUse
        .descendants()
        .anyMatch(inner -> inner.typeModel() instanceof TypeModel.VariableType);
  }

  /** At run time a default is dropped if the very type that it stands beside has a secret. */
  private static boolean isLeftToLinker(TypeUse typeUse, Scope scope) {
    return typeUse.core().typeModel() instanceof TypeModel.ParseableType nested
        && scope.holdsOnlyScalars(nested.name());
  }

  private boolean holdsAny(TypeUse typeUse) {
    return typeUse
        .descendants()
        .anyMatch(
            inner ->
                inner.traits().secret()
                    || (inner.typeModel() instanceof TypeModel.EnumType e
                        && e.model().traits().secret())
                    || (inner.typeModel() instanceof TypeModel.ParseableType n
                        && holdsAny(n.name())));
  }

  private boolean holdsAny(ClassName type) {
    Declaration declaration = scope.declaration(type).orElse(null);
    if (declaration == null) {
      return doubtsCompiled;
    }
    return seen.add(type)
        && (declaration.traits().secret()
            || declaration.typeUses().stream().anyMatch(this::holdsAny));
  }
}
