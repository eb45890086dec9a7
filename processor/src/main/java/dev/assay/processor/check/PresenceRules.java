package dev.assay.processor.check;

import dev.assay.processor.catalogue.Phrases;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.ComponentModel.Role;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Form;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Slot;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What is said of absence and null can come about. */
final class PresenceRules {
  private PresenceRules() {}

  static void requiredHasEffect(RecordModel record, Context context) {
    for (ComponentModel component : record.withRole(Role.KEYED)) {
      Slot slot = component.slot();
      if (!component.required()) {
        continue;
      }
      if (slot.form() instanceof Form.Patched) {
        context.at(component).add(Problem.REQUIRED_PATCH, component.name());
      } else if (component.defaultText() != null) {
        context.at(component).add(Problem.REQUIRED_WITH_DEFAULT, component.name());
      } else if (!slot.takesNull() && !Slots.isOpaque(slot)) {
        context.at(component).add(Problem.REQUIRED_ALREADY, component.name());
      }
    }
  }

  static void patchesHaveNoDefault(RecordModel record, Context context) {
    for (ComponentModel component : record.withRole(Role.KEYED)) {
      if (component.slot().form() instanceof Form.Patched && component.defaultText() != null) {
        context.at(component).add(Problem.DEFAULT_ON_PATCH, component.name());
      }
    }
  }

  static void exactlyOneHasAChoice(RecordModel record, Context context) {
    Report report = context.at(record.element());
    List<String> known = record.components().stream().map(ComponentModel::name).toList();
    for (RecordModel.EitherOr eitherOr : record.eitherOrs()) {
      if (eitherOr.components().size() < 2) {
        report.add(Problem.EXACTLY_ONE_TOO_FEW);
      }
      Set<String> seen = new HashSet<>();
      for (String name : eitherOr.components()) {
        ComponentModel component = record.component(name).orElse(null);
        if (!seen.add(name)) {
          report.add(Problem.EXACTLY_ONE_REPEATED, name);
        } else if (component == null) {
          report.add(
              Problem.EXACTLY_ONE_UNKNOWN,
              name,
              record.element().getSimpleName(),
              Phrases.suggestion(name, known));
        } else if (alwaysHasValue(component)) {
          report.add(Problem.EXACTLY_ONE_MANDATORY, name);
        }
      }
    }
  }

  private static boolean alwaysHasValue(ComponentModel component) {
    Slot slot = component.slot();
    return component.defaultText() != null
        || !(slot.takesNull() || slot.form() instanceof Form.Patched || Slots.isOpaque(slot));
  }

  /** On a single value that may not be null it still works: the spelling is {@code required}. */
  static void nullIfCanWork(Declaration declaration, Context context) {
    for (Slots.Placed placed : Slots.read(declaration)) {
      Slot slot = placed.slot();
      if (!slot.traits().nullIf().isEmpty()
          && !slot.takesNull()
          && isStructure(slot.core())
          && !context.hasErrorAt(placed.element())) {
        context.at(placed.element()).add(Problem.NULL_IF_STRUCTURE, Phrases.typeName(slot.type()));
      }
    }
  }

  private static boolean isStructure(Slot slot) {
    return slot.isWrittenAsJson()
        && !(slot.form() instanceof Form.Variable || slot.form() instanceof Form.Opaque);
  }
}
