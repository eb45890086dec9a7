package dev.assay.processor.lower;

import com.palantir.javapoet.ParameterizedTypeName;
import dev.assay.annotations.Unique;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Puts what the annotations of a type use ask for into the order in which it is done. */
final class Lowering {
  private Lowering() {}

  /** {@code outerSpellings} are the spellings of null that a {@code Patch} hands to its content. */
  static Pipeline lower(TypeUse use, List<String> outerSpellings) {
    TypeModel model = use.typeModel();
    List<String> spellings = outerSpellings.isEmpty() ? use.traits().nullIf() : outerSpellings;
    // A Patch or a Result is never null itself, so its content handles null.
    boolean passesNull = use.isPatch() || use.holdsIssues();
    List<Step> steps = new ArrayList<>();
    if (model instanceof TypeModel.SequenceType sequence) {
      addSequenceSteps(sequence, use.checks().rules(), steps);
    } else if (model instanceof TypeModel.TransformedType transformed) {
      addNormalisers(transformed.target(), steps);
      steps.add(new Step.Validate(transformed.target()));
    } else {
      addNormalisers(use, steps);
      addCheck("Rules", use.checks().rules(), steps);
    }
    addSort(use, steps);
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

  private static void addNormalisers(TypeUse use, List<Step> steps) {
    use.checks().normalisers().forEach(step -> steps.add(new Step.Normalise(step.call())));
  }

  private static void addCheck(String role, List<Checks.Check> rules, List<Step> steps) {
    if (!rules.isEmpty()) {
      steps.add(new Step.Check(role, rules));
    }
  }

  private static void addSequenceSteps(
      TypeModel.SequenceType sequence, List<Checks.Check> rules, List<Step> steps) {
    // A set drops duplicates, so @Unique is checked before the list becomes a set, and the size
    // after. An array cannot hold the placeholders of invalid items, so all its rules run on the
    // list.
    Predicate<Checks.Check> judgesList =
        switch (sequence.container()) {
          case LIST, ARRAY -> rule -> true;
          case SET -> rule -> rule.label().equals(Unique.class.getSimpleName());
        };
    boolean set = sequence.container() == TypeModel.Container.SET;
    addCheck(set ? "Unique" : "Rules", rules.stream().filter(judgesList).toList(), steps);
    if (sequence.container() != TypeModel.Container.LIST) {
      steps.add(new Step.Collect(sequence));
    }
    addCheck("Rules", rules.stream().filter(judgesList.negate()).toList(), steps);
  }

  private static void addSort(TypeUse use, List<Step> steps) {
    boolean map = use.typeModel() instanceof TypeModel.MapType;
    if ((map || use.typeModel() instanceof TypeModel.SequenceType)
        && use.type() instanceof ParameterizedTypeName generic) {
      String container = generic.rawType().simpleName();
      if (container.startsWith("Sorted") || container.startsWith("Enum")) {
        steps.add(
            new Step.Sort(
                map, container.startsWith("Enum") ? generic.typeArguments().get(0) : null));
      }
    }
  }

  private static void addOnNull(TypeUse use, List<String> spellings, List<Step> steps) {
    String message = use.traits().absentMessage();
    NullTest test = use.takesNull() || message != null ? NullTest.of(use) : null;
    if (test != null || !spellings.isEmpty()) {
      steps.add(new Step.OnNull(test, spellings, use.takesNull() && message == null, message));
    }
  }
}
