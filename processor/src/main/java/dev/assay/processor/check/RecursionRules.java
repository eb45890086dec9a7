package dev.assay.processor.check;

import com.palantir.javapoet.ClassName;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Checks that reading a recursive type can end. */
final class RecursionRules {
  private RecursionRules() {}

  /**
   * Reports a cycle of types that consumes no input. Each such cycle has a {@code Shape.VALUE}
   * record on it, so only those are searched.
   */
  static void readingAdvances(RecordModel record, Context context) {
    if (!record.isBareValue()) {
      return;
    }
    ComponentModel component = record.components().get(0);
    Map<ClassName, Set<String>> entered = new HashMap<>();
    enter(component.typeUse(), entered, context.scope());
    if (entered.containsKey(record.name())) {
      context.at(component).add(Problem.READS_ITSELF, component.name(), record.name().simpleName());
    }
  }

  /**
   * Visits each type that is handed the same input value, and returns the type variables that are
   * handed it.
   */
  private static Set<String> enter(
      TypeUse typeUse, Map<ClassName, Set<String>> entered, Scope scope) {
    TypeModel typeModel = typeUse.core().typeModel();
    if (typeModel instanceof TypeModel.SequenceType list && list.mayBeBare()) {
      // A single value, or text without the separator, is handed to the item as it is.
      return enter(list.item(), entered, scope);
    }
    if (typeModel instanceof TypeModel.VariableType variable) {
      return Set.of(variable.name());
    }
    Set<String> variables = new HashSet<>();
    if (typeModel instanceof TypeModel.ParseableType nested
        && scope.declaration(nested.name()).isPresent()) {
      Declaration declaration = scope.declaration(nested.name()).orElseThrow();
      Set<String> handedOn = entered.get(nested.name());
      if (handedOn == null) {
        handedOn = new HashSet<>();
        entered.put(nested.name(), handedOn);
        for (TypeUse inner : declaration.delegates()) {
          handedOn.addAll(enter(inner, entered, scope));
        }
      }
      for (Map.Entry<String, TypeUse> argument :
          TypeUses.arguments(declaration, nested).entrySet()) {
        if (handedOn.contains(argument.getKey())) {
          variables.addAll(enter(argument.getValue(), entered, scope));
        }
      }
    }
    return variables;
  }

  /** Reports the components on the cycle, and not those that merely hold an endless record. */
  static void someInputIsFinite(RecordModel record, Context context) {
    Finiteness finiteness = new Finiteness(context.scope());
    for (ComponentModel component : finiteness.endlessComponents(record)) {
      if (!context.hasErrorAt(component.location())) {
        context
            .at(component)
            .add(Problem.NO_FINITE_INPUT, record.name().simpleName(), component.name());
      }
    }
  }
}
