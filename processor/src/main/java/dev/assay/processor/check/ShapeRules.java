package dev.assay.processor.check;

import dev.assay.annotations.Shape;
import dev.assay.processor.catalogue.CheckProblem;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.ComponentModel.Role;
import dev.assay.processor.model.Form;
import dev.assay.processor.model.RecordModel;
import dev.assay.report.Spelling;
import java.util.ArrayList;
import java.util.List;

/** What is said of keys is said only where there are keys. */
final class ShapeRules {
  private ShapeRules() {}

  static void valueHasOneComponent(RecordModel record, Context context) {
    int size = record.components().size();
    if (record.shape() == Shape.VALUE && size != 1) {
      context
          .at(record.element())
          .add(CheckProblem.VALUE_COMPONENTS, record.element().getSimpleName(), size);
    }
  }

  static void keylessShapesHaveNoKeys(RecordModel record, Context context) {
    if (record.shape() == Shape.OBJECT) {
      return;
    }
    for (ComponentModel component : record.components()) {
      List<String> misplaced = aboutItsKey(component);
      if (component.role() != Role.KEYED) {
        misplaced.add(annotationOf(component.role()));
      } else if (!Spelling.fold(component.key()).equals(Spelling.fold(component.name()))) {
        // A naming style, which may be inherited, changes only what folding removes.
        misplaced.add("@Name");
      }
      if (component.slot().form() instanceof Form.Patched) {
        misplaced.add("Patch");
      }
      for (String what : misplaced) {
        context
            .at(component)
            .add(CheckProblem.KEYLESS_SHAPE, what, component.name(), record.shape());
      }
    }
  }

  private static List<String> aboutItsKey(ComponentModel component) {
    List<String> annotations = new ArrayList<>();
    if (!component.aliases().isEmpty()) {
      annotations.add("@Alias");
    }
    if (component.defaultText() != null) {
      annotations.add("@Default");
    }
    if (component.required()) {
      annotations.add("@Required");
    }
    return annotations;
  }

  private static String annotationOf(Role role) {
    return switch (role) {
      case KEYED -> "@Name";
      case FLATTENED -> "@Flatten";
      case REST -> "@Rest";
      case IGNORED -> "@JsonIgnore";
    };
  }
}
