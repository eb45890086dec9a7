package dev.assay.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.HashSet;
import java.util.Set;

/** Tells whether showing a default might reveal a secret. If in doubt, it says yes. */
final class Secrets {
  private final Scope scope;

  /** Whether a type from another compilation is taken for secret, since its inside is hidden. */
  private final boolean compiledIsSecret;

  private final Set<ClassName> seen = new HashSet<>();

  private Secrets(Scope scope, boolean compiledIsSecret) {
    this.scope = scope;
    this.compiledIsSecret = compiledIsSecret;
  }

  static boolean mayReveal(String text, TypeUse typeUse, Scope scope) {
    boolean empty = typeUse.isWrittenAsJson() && text.matches("\\s*(\\{\\s*}|\\[\\s*]|null)\\s*");
    return (!empty && reachesVariable(typeUse))
        || new Secrets(scope, !empty && !isCheckedAtRunTime(typeUse, scope)).holdsAny(typeUse);
  }

  /** A generic record has one descriptor method, and any type argument may be secret. */
  private static boolean reachesVariable(TypeUse typeUse) {
    return typeUse
        .descendants()
        .anyMatch(inner -> inner.typeModel() instanceof TypeModel.VariableType);
  }

  /** A schema drops a default if its type's own definition shows a secret, but looks no deeper. */
  private static boolean isCheckedAtRunTime(TypeUse typeUse, Scope scope) {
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
      return compiledIsSecret;
    }
    return seen.add(type)
        && (declaration.traits().secret()
            || declaration.typeUses().stream().anyMatch(this::holdsAny));
  }
}
