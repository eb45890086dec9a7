package dev.assay.processor.check;

import com.palantir.javapoet.ClassName;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.processor.model.UnionModel;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Recursion comes to an end. */
final class RecursionRules {
  private RecursionRules() {}

  /** Every such cycle has a bare value on it, since the members of a union are records. */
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
   * Enters each type that is handed the same value as the slot, and returns the type variables that
   * are.
   */
  private static Set<String> enter(
      TypeUse typeUse, Map<ClassName, Set<String>> entered, Scope scope) {
    TypeModel typeModel = typeUse.core().typeModel();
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
        for (TypeUse inner : delegates(declaration)) {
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

  private static List<TypeUse> delegates(Declaration declaration) {
    boolean stepsIn =
        (declaration instanceof RecordModel record && !record.isBareValue())
            || (declaration instanceof UnionModel union && union.discriminator() != null);
    return stepsIn ? List.of() : declaration.typeUses();
  }

  /**
   * Only the components on the cycle are at fault, and not those that merely hold such a record.
   */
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
