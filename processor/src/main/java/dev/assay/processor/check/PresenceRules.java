package dev.assay.processor.check;

import dev.assay.processor.catalogue.Phrases;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.ComponentModel.Role;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.InputKind;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.TypeUse;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks that annotations about absent and null values can have an effect. */
final class PresenceRules {
  private PresenceRules() {}

  static void requiredHasEffect(RecordModel record, Context context) {
    for (ComponentModel component : record.withRole(Role.KEYED)) {
      TypeUse typeUse = component.typeUse();
      // An implied default still stands for null.
      if (!component.required() || component.hasImpliedDefault()) {
        continue;
      }
      if (typeUse.isPatch()) {
        context.at(component).add(Problem.REQUIRED_PATCH, component.name());
      } else if (component.hasDefault()) {
        context.at(component).add(Problem.REQUIRED_WITH_DEFAULT, component.name());
      } else if (!typeUse.takesNull() && !TypeUses.isOpaque(typeUse) && !typeUse.holdsIssues()) {
        context.at(component).add(Problem.REQUIRED_ALREADY, component.name());
      }
    }
  }

  static void patchesHaveNoDefault(RecordModel record, Context context) {
    for (ComponentModel component : record.withRole(Role.KEYED)) {
      if (component.typeUse().isPatch() && component.hasDefault()) {
        context.at(component).add(Problem.DEFAULT_ON_PATCH, component.name());
      }
    }
  }

  static void exactlyOneHasAChoice(RecordModel record, Context context) {
    Report report = context.at(record.location());
    List<String> known = record.components().stream().map(ComponentModel::name).toList();
    for (RecordModel.ExactlyOneRule rule : record.exactlyOneRules()) {
      if (rule.components().size() < 2) {
        report.add(Problem.EXACTLY_ONE_TOO_FEW);
      }
      Set<String> seen = new HashSet<>();
      for (String name : rule.components()) {
        ComponentModel component = record.component(name).orElse(null);
        if (!seen.add(name)) {
          report.add(Problem.EXACTLY_ONE_REPEATED, name);
        } else if (component == null) {
          report.add(
              Problem.EXACTLY_ONE_UNKNOWN,
              name,
              record.name().simpleName(),
              Phrases.suggestion(name, known));
        } else if (alwaysHasValue(component)) {
          report.add(Problem.EXACTLY_ONE_MANDATORY, name);
        }
      }
    }
  }

  private static boolean alwaysHasValue(ComponentModel component) {
    TypeUse typeUse = component.typeUse();
    return component.hasDefault()
        || !(typeUse.takesNull() || typeUse.isPatch() || TypeUses.isOpaque(typeUse));
  }

  /**
   * On a single value that may not be null, {@code @NullIf} is useful: it gives a {@code required}
   * issue.
   */
  static void nullIfCanWork(Declaration declaration, Context context) {
    for (TypeUses.Placed placed : TypeUses.read(declaration)) {
      TypeUse typeUse = placed.typeUse();
      if (!typeUse.traits().nullIf().isEmpty()
          && !typeUse.takesNull()
          && typeUse.inputKind() == InputKind.STRUCTURE
          && !context.hasErrorAt(placed.location())) {
        context
            .at(placed.location())
            .add(Problem.NULL_IF_STRUCTURE, Phrases.typeName(typeUse.type()));
      }
    }
  }
}
