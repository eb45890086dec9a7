package dev.assay.processor.lower;

import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.List;

/** Puts what the annotations of a type use ask for into the order in which it is done. */
final class Lowering {
  private Lowering() {}

  /** {@code outerSpellings} are the spellings of null that a {@code Patch} hands to its content. */
  static Pipeline lower(TypeUse use, List<String> outerSpellings) {
    TypeModel model = use.typeModel();
    List<String> spellings = outerSpellings.isEmpty() ? use.traits().nullIf() : outerSpellings;
    // A Patch or a Result is never null itself, so its content handles null.
    boolean passesNull = use.isPatch() || use.holdsIssues();
    List<Step> steps = model.accept(new TypeSteps(use.checks()));
    if (!use.refinements().isEmpty()) {
      steps.add(new Step.Refine(use.refinements()));
    }
    if (!passesNull) {
      addOnNull(use, spellings, steps);
    }
    Step.Enclose.of(use.traits()).ifPresent(steps::add);
    List<Pipeline> parts =
        model.children().stream()
            .map(child -> lower(child, passesNull ? spellings : List.of()))
            .toList();
    return new Pipeline(use, parts, List.copyOf(steps));
  }

  private static void addOnNull(TypeUse use, List<String> spellings, List<Step> steps) {
    String message = use.traits().absentMessage();
    NullTest test = use.takesNull() || message != null ? NullTest.of(use) : null;
    if (test != null || !spellings.isEmpty()) {
      steps.add(new Step.OnNull(test, spellings, use.takesNull() && message == null, message));
    }
  }
}
