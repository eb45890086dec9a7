package dev.assay.processor.check;

import dev.assay.annotations.Shape;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.RecordModel;
import dev.assay.report.Spelling;
import java.util.ArrayList;
import java.util.List;

/** Checks that records of the shapes VALUE and TUPLE use nothing that needs keys. */
final class ShapeRules {
  private ShapeRules() {}

  static void valueHasOneComponent(RecordModel record, Context context) {
    int size = record.components().size();
    if (record.shape() == Shape.VALUE && size != 1) {
      context.at(record.location()).add(Problem.VALUE_COMPONENTS, record.name().simpleName(), size);
    }
  }

  static void keylessShapesHaveNoKeys(RecordModel record, Context context) {
    if (record.shape() == Shape.OBJECT) {
      return;
    }
    boolean tuple = record.shape() == Shape.TUPLE;
    for (ComponentModel component : record.components()) {
      if (tuple
          && component.hasDefault()
          && record.components().indexOf(component) < record.requiredItems()) {
        context.at(component).add(Problem.DEFAULT_BEFORE_REQUIRED, component.name());
      }
      for (String what : featuresNeedingAKey(component, tuple)) {
        context.at(component).add(Problem.KEYLESS_SHAPE, what, component.name(), record.shape());
      }
    }
  }

  private static List<String> featuresNeedingAKey(ComponentModel component, boolean tuple) {
    List<String> annotations = new ArrayList<>();
    if (!component.aliases().isEmpty()) {
      annotations.add("@Alias");
    }
    if (component.hasDefault() && !tuple) {
      annotations.add("@Default");
    }
    if (component.required()
        && !(tuple && component.typeUse().takesNull() && !component.hasDefault())) {
      annotations.add("@Required");
    }
    switch (component.role()) {
      case FLATTENED -> annotations.add("@Flatten");
      case REST -> annotations.add("@Rest");
      case IGNORED -> annotations.add("@JsonIgnore");
      case KEYED -> {
        // A naming style, which may be inherited, only changes case and separators.
        if (!Spelling.fold(component.key()).equals(Spelling.fold(component.name()))) {
          annotations.add("@Name");
        }
      }
    }
    if (component.typeUse().isPatch()) {
      annotations.add("Patch");
    }
    return annotations;
  }
}
