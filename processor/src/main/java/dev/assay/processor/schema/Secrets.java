package dev.assay.processor.schema;

import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Form;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.Slot;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** Tells whether a default could spell out a secret. In any doubt it could. */
final class Secrets {
  private final Scope scope;

  /** Whether a type from another compilation is taken for secret, since its inside is hidden. */
  private final boolean doubtsCompiled;

  private final Set<TypeElement> seen = new HashSet<>();

  private Secrets(Scope scope, boolean doubtsCompiled) {
    this.scope = scope;
    this.doubtsCompiled = doubtsCompiled;
  }

  static boolean mayShow(String text, Slot slot, Scope scope) {
    boolean empty = slot.isWrittenAsJson() && text.matches("\\s*(\\{\\s*}|\\[\\s*]|null)\\s*");
    return (!empty && reachesVariable(slot))
        || new Secrets(scope, !empty && !isLeftToLinker(slot, scope)).holdsAny(slot);
  }

  /** One text serves every instantiation of a generic record, and any of them may be secret. */
  private static boolean reachesVariable(Slot slot) {
    return slot.descendants().anyMatch(inner -> inner.form() instanceof Form.Variable);
  }

  /** At run time a default is dropped if the very type that it stands beside has a secret. */
  private static boolean isLeftToLinker(Slot slot, Scope scope) {
    return slot.core().form() instanceof Form.Nested nested
        && scope.holdsOnlyScalars(nested.element());
  }

  private boolean holdsAny(Slot slot) {
    return slot.descendants()
        .anyMatch(
            inner ->
                inner.traits().secret()
                    || (inner.form() instanceof Form.Enumerated e && e.model().traits().secret())
                    || (inner.form() instanceof Form.Nested n && holdsAny(n.element())));
  }

  private boolean holdsAny(TypeElement type) {
    Declaration declaration = scope.declaration(type).orElse(null);
    if (declaration == null) {
      return doubtsCompiled;
    }
    return seen.add(type)
        && (declaration.traits().secret() || declaration.slots().stream().anyMatch(this::holdsAny));
  }
}
